import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The packages in one of the workspace's folders, as paths from the root.
 * @param {'apps' | 'examples' | 'packages'} folder
 * @returns {string[]}
 */
export function packagesIn(folder) {
  return readdirSync(join(root, folder))
    .toSorted()
    .map((name) => `${folder}/${name}`)
    .filter((path) => existsSync(join(root, path, 'package.json')));
}
