import { provideProgram } from '../workspace/conda.mjs';
import { run } from '../workspace/processes.mjs';

const SUITES = ['trino', 'guard/engines', 'test/sql.test', 'warehouses', 'rollup-answers'];

/**
 * Runs the suites that need real Trino, which is too large and slow for `npm test`.
 * @returns {Promise<void>}
 */
export default async function testTrino() {
  const folder = await provideProgram('trino-server', '434');
  await run('vitest', ['run', '--project', 'node', ...SUITES, '-t', '[tT]rino'], {
    env: { PORTHOLE_TEST_TRINO: folder },
  });
}
