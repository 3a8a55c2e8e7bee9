import { join } from 'node:path';
import { writeTarballs } from '../pack/tarballs.mjs';
import { provideBrowser } from '../workspace/browser.mjs';
import { buildPackages } from '../workspace/builds.mjs';
import { provideProgram } from '../workspace/conda.mjs';
import { run } from '../workspace/processes.mjs';

const NODE_VERSIONS = ['18.20.5', '20.19.3', '22.12.0', '22.13.0'];

/**
 * Runs the installs that are too slow for `npm test`.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export default async function testInstall(args) {
  /** @type {Record<string, string>} */
  const nodes = {};
  for (const version of NODE_VERSIONS) {
    nodes[version] = join(await provideProgram('nodejs', version), 'bin/node');
  }
  const env = { ...(await provideBrowser()), PORTHOLE_TEST_NODES: JSON.stringify(nodes) };
  await buildPackages();
  await writeTarballs();
  await run('playwright', ['test', '--config', 'installs', ...args], { cwd: 'e2e', env });
}
