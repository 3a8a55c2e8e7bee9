import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeTarballs } from '../pack/tarballs.mjs';
import { provideBrowser } from '../workspace/browser.mjs';
import { buildApp, buildPackages } from '../workspace/builds.mjs';
import { packagesIn, root } from '../workspace/layout.mjs';
import { run } from '../workspace/processes.mjs';
import { step, timings } from '../workspace/steps.mjs';

/** @returns {Promise<void>} */
async function checkTypes() {
  const projects = ['.', ...packagesIn('apps'), ...packagesIn('examples'), 'bench'];
  for (const project of projects.filter((path) => existsSync(join(root, path, 'tsconfig.json')))) {
    await run('tsc', ['-p', project]);
  }
}

/** @returns {Promise<void>} */
export default async function test() {
  // The tests start Node hundreds of times, on much the same code.
  const env = { ...(await provideBrowser()), NODE_COMPILE_CACHE: join(root, '.cache/node') };
  await step('Format', () => run('oxfmt', ['--check']));
  await step('Lint', () => run('oxlint', ['--type-aware']));
  await step('Types', checkTypes);
  await step('Unused code', () => run('knip', ['--no-progress', '--no-config-hints'], { env }));
  await buildPackages();
  await writeTarballs();
  await buildApp('console');
  await buildApp('example-host');
  await buildApp('storybook');
  await step('Unit and integration tests', () =>
    run('vitest', ['run'], { env: { ...env, PORTHOLE_TEST_BUILT: '1' } }),
  );
  await step('Browser journeys', () => run('playwright', ['test'], { cwd: 'e2e', env }));

  const total = { name: 'All passed', seconds: process.uptime() };
  console.log();
  for (const { name, seconds } of [...timings, total]) {
    console.log(`${name.padEnd(30)}${seconds.toFixed(1).padStart(7)} s`);
  }
}
