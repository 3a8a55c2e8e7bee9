import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// The peers' own peer dependencies, such as React, come from the workspace: all run on the same.
const INSTALL = ['ci', '--legacy-peer-deps', '--ignore-scripts', '--no-audit', '--no-fund'];

/** Installs what a benchmark's `package.json` names, if that has changed, and lists it. */
export function installPeers(folder: string): string[] {
  if (!existsSync(join(folder, 'package.json'))) return [];
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const wanted = read('package.json') + read('package-lock.json');
  const stamp = 'node_modules/.installed';
  if (!existsSync(join(folder, stamp)) || read(stamp) !== wanted) {
    execFileSync('npm', INSTALL, { cwd: folder, stdio: 'inherit' });
    writeFileSync(join(folder, stamp), wanted);
  }
  const { dependencies } = JSON.parse(read('package.json')) as { dependencies: object };
  return Object.entries(dependencies).map(([name, version]) => `${name} ${version}`);
}
