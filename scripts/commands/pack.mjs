import { join } from 'node:path';
import { TARBALLS, writeTarballs } from '../pack/tarballs.mjs';
import { buildPackages } from '../workspace/builds.mjs';
import { root } from '../workspace/layout.mjs';

/** @returns {Promise<void>} */
export default async function pack() {
  await buildPackages();
  await writeTarballs();
  console.log(`\nThe tarballs are in ${join(root, TARBALLS)}`);
}
