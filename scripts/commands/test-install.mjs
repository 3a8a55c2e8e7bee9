import { writeTarballs } from '../pack/tarballs.mjs';
import { provideBrowser } from '../workspace/browser.mjs';
import { buildPackages } from '../workspace/builds.mjs';
import { run } from '../workspace/processes.mjs';

/**
 * Runs the installs that are too slow for `npm test`.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export default async function testInstall(args) {
  const env = await provideBrowser();
  await buildPackages();
  await writeTarballs();
  await run('playwright', ['test', '--config', 'installs', ...args], { cwd: 'e2e', env });
}
