import { run } from '../workspace/processes.mjs';

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export default function storybook(args) {
  const address = ['--host', '127.0.0.1', '--port', process.env.PORT || '6006', '--exact-port'];
  const quiet = ['--disable-telemetry', '--no-version-updates'];
  return run('storybook', ['dev', ...address, ...quiet, ...args], { cwd: 'apps/storybook' });
}
