import { install } from './install.mjs';
import { CommandFailed, superviseChildren } from './processes.mjs';

/**
 * Installs when needed, then runs one of `scripts/commands`.
 * @param {string[]} argv
 * @returns {Promise<void>}
 */
export async function main([name, ...args]) {
  superviseChildren();
  /** @type {{ default: (args: string[]) => Promise<void> }} */
  const command = await import(`../commands/${name}.mjs`);
  try {
    await install();
    await command.default(args);
  } catch (error) {
    if (!(error instanceof CommandFailed)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = error.exitCode;
  }
}
