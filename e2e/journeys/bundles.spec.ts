import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { root } from '../support/app-process.ts';

/** Text that survives minifying, and a file of that package which shows that the text is real. */
const SERVER_ONLY = {
  '/session/v1/login-request': 'snowflake-sdk/dist/lib/services/sf.js',
  'Connection terminated unexpectedly': 'pg/lib/client.js',
  '@duckdb/node-bindings': '@duckdb/node-api/lib/DuckDBInstance.js',
  SNOWFLAKE_DISABLE_PLATFORM_DETECTION: '@porthole/server/dist/*.js',
  $ZodError: '@porthole/server/node_modules/zod/v4/core/errors.js',
};

const read = (pattern: string) =>
  globSync(pattern, { cwd: root })
    .map((path) => readFileSync(join(root, path), 'utf8'))
    .join('\n');

for (const bundle of [
  'apps/console/.next/static',
  'apps/example-host/dist',
  'packages/react/dist',
]) {
  test(`${bundle} holds no driver and no server code`, () => {
    const code = read(`${bundle}/**/*.js`);
    expect(code.includes('ph-root'), 'the widgets are in it').toBe(true);
    for (const [marker, source] of Object.entries(SERVER_ONLY)) {
      expect(read(`apps/console/node_modules/${source}`).includes(marker), source).toBe(true);
      expect(code.includes(marker), marker).toBe(false);
    }
  });
}
