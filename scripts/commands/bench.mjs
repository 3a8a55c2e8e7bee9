import { provideBrowser } from '../workspace/browser.mjs';
import { buildPackages } from '../workspace/builds.mjs';
import { run } from '../workspace/processes.mjs';

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export default async function bench(args) {
  await buildPackages();
  await run('node', ['bench/run.ts', ...args], { env: await provideBrowser() });
}
