import { buildApp, buildPackages } from '../workspace/builds.mjs';
import { run } from '../workspace/processes.mjs';

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export default async function start(args) {
  await buildPackages();
  await buildApp('console');
  await run('node', ['apps/console/server.ts', ...args], { env: { NODE_ENV: 'production' } });
}
