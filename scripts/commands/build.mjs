import { buildApp, buildPackages } from '../workspace/builds.mjs';

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export default async function build(args) {
  await buildPackages();
  if (args.includes('--console')) await buildApp('console');
}
