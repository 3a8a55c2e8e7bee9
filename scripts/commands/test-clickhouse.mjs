import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { homedir } from 'node:os';
import { run } from '../workspace/processes.mjs';

/**
 * Runs the suites that need real ClickHouse, which is too large to install with the workspace.
 * @returns {Promise<void>}
 */
export default async function testClickHouse() {
  const folder = process.env.PORTHOLE_CHDB_DIR ?? join(homedir(), '.cache', 'porthole', 'chdb');
  mkdirSync(folder, { recursive: true });
  await run('npm', ['install', '--prefix', folder, '--ignore-scripts', '--no-audit', 'chdb@3.4']);
  await run('vitest', ['run', '--project', 'node', 'clickhouse', 'warehouses', 'rollup-answers'], {
    env: { PORTHOLE_CHDB_DIR: folder },
  });
}
