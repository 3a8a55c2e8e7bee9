import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './layout.mjs';
import { run } from './processes.mjs';
import { step } from './steps.mjs';

/**
 * Finds or installs a browser, and returns the variables that point tests to it.
 * @returns {Promise<NodeJS.ProcessEnv>}
 */
export async function provideBrowser() {
  const folder = join(root, '.cache/browser');
  mkdirSync(folder, { recursive: true });
  await step('Find a browser', () => run('node', ['scripts/provide-browser.ts', folder]));
  return JSON.parse(readFileSync(join(folder, 'env.json'), 'utf8'));
}
