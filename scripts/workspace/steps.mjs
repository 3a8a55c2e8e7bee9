import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './layout.mjs';

/** What builds write, and what they do not read. */
const NOT_INPUT =
  /^(node_modules|dist|test|storybook-static|next-env\.d\.ts|\..*|.*\.(log|tsbuildinfo))$/;

/** @type {{ name: string, seconds: number }[]} */
export const timings = [];

/**
 * Announces a step, runs it and says how long it took.
 * @param {string} name
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function step(name, work) {
  console.log(`\n> ${name}`);
  const start = performance.now();
  await work();
  const seconds = (performance.now() - start) / 1000;
  timings.push({ name, seconds });
  console.log(`> ${name}: ${seconds.toFixed(1)} s`);
}

/**
 * @param {import('node:crypto').Hash} hash
 * @param {string} path
 * @returns {void}
 */
function addToHash(hash, path) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) hash.update(`${path}\0`).update(fs.readFileSync(path));
  if (!stats?.isDirectory()) return;
  for (const name of fs.readdirSync(path).toSorted()) {
    if (name === '.storybook' || !NOT_INPUT.test(name)) addToHash(hash, join(path, name));
  }
}

/**
 * Runs a step unless it last succeeded on these same inputs and its output is still there.
 * @param {string} name
 * @param {{ inputs: string[], output: string }} paths Paths from the root.
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function stepIfChanged(name, { inputs, output }, work) {
  const hash = createHash('sha256').update(process.platform + process.arch);
  for (const input of inputs) addToHash(hash, join(root, input));
  const digest = hash.digest('hex');

  const stamp = join(root, '.cache/steps', name.toLowerCase().replaceAll(/\W+/g, '-'));
  const done = fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest;
  if (done && fs.existsSync(join(root, output))) return;

  // An interrupted step must not pass for a finished one.
  fs.rmSync(stamp, { force: true });
  await step(name, work);
  fs.mkdirSync(dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, digest);
}
