import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { CommandFailed, run } from './processes.mjs';

/**
 * Installs conda-forge's build of a program outside the workspace, once, and gives its folder.
 * @param {string} name
 * @param {string} version
 * @returns {Promise<string>}
 */
export async function provideProgram(name, version) {
  const folder = join(homedir(), '.cache', 'porthole', `${name}-${version}`);
  const whole = join(folder, '.installed');
  if (existsSync(whole)) return folder;
  if (spawnSync('micromamba', ['--version']).status !== 0) {
    throw new CommandFailed(`Install micromamba, which fetches ${name} from conda-forge.`, 1);
  }
  const from = ['--override-channels', '--channel', 'conda-forge'];
  await run('micromamba', ['create', '--yes', '--prefix', folder, ...from, `${name}=${version}`]);
  writeFileSync(whole, '');
  return folder;
}
