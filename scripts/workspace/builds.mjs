import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagesIn, root } from './layout.mjs';
import { run } from './processes.mjs';
import { stepIfChanged } from './steps.mjs';

const APP_OUTPUTS = {
  console: '.next/BUILD_ID',
  'example-host': 'dist/index.html',
  storybook: 'storybook-static/index.html',
};

/**
 * Runs a package's `build` script, if it has one and anything that it reads has changed.
 * @param {string} folder
 * @param {string} output
 * @returns {Promise<void>}
 */
async function build(folder, output) {
  /** @type {{ scripts?: { build?: string } }} */
  const manifest = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const script = manifest.scripts?.build;
  if (!script) return;
  await stepIfChanged(
    `Build ${folder}`,
    {
      inputs: [folder, 'packages', 'pnpm-lock.yaml', 'tsconfig.base.json'],
      output: `${folder}/${output}`,
    },
    () => run('sh', ['-c', script], { cwd: folder }),
  );
}

/** @returns {Promise<void>} */
export async function buildPackages() {
  for (const folder of packagesIn('packages')) await build(folder, 'dist');
  // The server ships this page but must not import React. Its own build empties the folder.
  await build('apps/chart-app', '../../packages/server/dist/chart-app.html');
}

/**
 * @param {keyof typeof APP_OUTPUTS} name
 * @returns {Promise<void>}
 */
export function buildApp(name) {
  return build(`apps/${name}`, APP_OUTPUTS[name]);
}
