import { run } from '../workspace/processes.mjs';

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export default function format(args) {
  return run('oxfmt', args);
}
