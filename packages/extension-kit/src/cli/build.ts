import { mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ExtensionManifest } from '@porthole/protocol';
import {
  BROWSER_ENTRY,
  compileBrowser,
  compileServer,
  SERVER_ENTRY,
  type Files,
} from './compile.ts';
import { readProject } from './project.ts';

/** Builds into `dist`, which a failed build leaves as it was. */
export async function build(
  folder: string,
): Promise<{ manifest: ExtensionManifest; files: Files }> {
  const { $schema: _schema, browser, server, ...rest } = readProject(folder);
  const name = `${rest.publisher}_${rest.name}`.replaceAll('-', '_');
  const files: Files = new Map([
    ...(browser ? await compileBrowser(folder, realpathSync(browser), name) : []),
    ...(server ? await compileServer(folder, realpathSync(server)) : []),
  ]);

  const dist = join(folder, 'dist');
  for (const side of ['browser', 'server'])
    rmSync(join(dist, side), { recursive: true, force: true });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(dist, path)), { recursive: true });
    writeFileSync(join(dist, path), content);
  }

  // Last, and whole: a server that watches the folder reloads when it changes.
  const manifest = { ...rest, browser: browser && BROWSER_ENTRY, server: server && SERVER_ENTRY };
  const json = Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`);
  writeFileSync(join(dist, '.manifest'), json);
  renameSync(join(dist, '.manifest'), join(dist, 'manifest.json'));
  return { manifest, files: files.set('manifest.json', json) };
}
