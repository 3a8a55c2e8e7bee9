import { join } from 'node:path';
import { provideProgram } from '../workspace/conda.mjs';
import { run } from '../workspace/processes.mjs';
import { step } from '../workspace/steps.mjs';

const VERSIONS = ['8.0', '8.4', '9.6'];
const SUITES = [
  'mysql',
  'streams',
  'guard/engines',
  'test/sql.test',
  'warehouses',
  'rollup-answers',
];

/**
 * Runs on MySQL's own server the suites that `npm test` runs on MariaDB.
 * @param {string[]} versions
 * @returns {Promise<void>}
 */
export default async function testMySql(versions) {
  for (const version of versions.length > 0 ? versions : VERSIONS) {
    const folder = await provideProgram('mysql-server', version);
    await step(`MySQL ${version}`, () =>
      run('vitest', ['run', '--project', 'node', ...SUITES, '-t', 'mysql|MySQL'], {
        env: { PORTHOLE_TEST_MYSQLD: join(folder, 'bin/mysqld') },
      }),
    );
  }
}
