import * as fs from 'node:fs';
import { join } from 'node:path';
import { packagesIn, root } from '../workspace/layout.mjs';
import { run } from '../workspace/processes.mjs';
import { stepIfChanged } from '../workspace/steps.mjs';
import { publishedManifest } from './published-manifest.mjs';

export const TARBALLS = 'dist';
const STAGE = '.cache/pack';
const NOTICES = 'dist/THIRD-PARTY-NOTICES.md';

/**
 * Copies what a package publishes to a folder of its own. Gives that, unless the package is private.
 * @param {string} folder
 * @returns {string[]}
 */
function stage(folder) {
  const source = JSON.parse(fs.readFileSync(join(root, folder, 'package.json'), 'utf8'));
  if (source.private) return [];
  const manifest = publishedManifest(source);
  const staged = join(root, STAGE, folder);
  for (const path of [...manifest.files, 'README.md']) {
    fs.cpSync(join(root, folder, path), join(staged, path), { recursive: true });
  }
  fs.copyFileSync(join(root, 'LICENSE'), join(staged, 'LICENSE'));
  fs.writeFileSync(join(staged, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  // A build that takes in others' code writes this itself.
  if (!fs.existsSync(join(staged, NOTICES))) {
    fs.writeFileSync(
      join(staged, NOTICES),
      `# Software bundled in ${manifest.name}\n\nNone. Its dependencies are installed beside it, with their own licences.\n`,
    );
  }
  return [staged];
}

/**
 * Packs the built packages.
 * @returns {Promise<void>}
 */
export function writeTarballs() {
  const inputs = ['packages', 'apps/chart-app', 'scripts/pack', 'pnpm-lock.yaml', 'LICENSE'];
  return stepIfChanged('Pack', { inputs, output: TARBALLS }, async () => {
    for (const folder of [STAGE, TARBALLS]) {
      fs.rmSync(join(root, folder), { recursive: true, force: true });
      fs.mkdirSync(join(root, folder), { recursive: true });
    }
    const staged = packagesIn('packages').flatMap(stage);
    await run('npm', ['pack', '--loglevel=warn', '--pack-destination', TARBALLS, ...staged]);
  });
}
