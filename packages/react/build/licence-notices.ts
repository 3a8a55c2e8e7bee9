import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown } from 'tsdown';

const PACKAGE_ROOT = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(root: string): string {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
    name: string;
    version: string;
    license: string;
  };
  // ECharts keeps the licences of the code that it borrows in a folder.
  const texts = globSync(['{LICEN,licen,Licen,NOTICE,notice}*', 'licenses/*'], { cwd: root })
    .map((file) => join(root, file))
    .filter((path) => statSync(path).isFile())
    .map((path) => readFileSync(path, 'utf8').trim());
  return [`## ${manifest.name} ${manifest.version} (${manifest.license})`, ...texts].join('\n\n');
}

/** Writes the licence of every package whose code ends up in the bundle. */
export function licenceNotices(packageName: string): Rolldown.Plugin {
  return {
    name: 'licence-notices',
    generateBundle(_options, bundle): void {
      const modules = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : [],
      );
      const roots = new Set(
        modules.flatMap((id) => PACKAGE_ROOT.exec(id.replaceAll('\\', '/'))?.[0] ?? []),
      );
      const notices = [...roots].map(noticeOf).sort();
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-NOTICES.md',
        source: `${[`# Software bundled in ${packageName}`, ...notices].join('\n\n')}\n`,
      });
    },
  };
}
