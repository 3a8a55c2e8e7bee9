import { buildApp, buildPackages } from '../workspace/builds.mjs';
import { run } from '../workspace/processes.mjs';

/** @returns {Promise<void>} */
export default async function example() {
  await buildPackages();
  await buildApp('example-host');
  await run('node', ['apps/example-host/demo/start.ts'], { env: { NODE_ENV: 'production' } });
}
