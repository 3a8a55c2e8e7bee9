import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { build, type Rolldown } from 'vite';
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

/** All that a host's bundler keeps, in every chunk, for a page with this one import. */
async function bundled(names: string, from: string) {
  const entry = test.info().outputPath('entry.js');
  writeFileSync(entry, `import { ${names} } from '${from}'; console.log(${names});`);
  const { output } = (await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, minify: false, rolldownOptions: { input: entry } },
  })) as Rolldown.RolldownOutput;
  const code = output.map((file) => (file.type === 'chunk' ? file.code : '')).join('\n');
  return {
    chart: code.includes('ph-chart-body'),
    echarts: code.includes('_echarts_instance_'),
    form: code.includes('ph-field-head'),
  };
}

test('a page downloads only the widgets that it imports', async () => {
  const forms = { chart: false, echarts: false, form: true };
  expect(await bundled('PortholeProvider, Chart', '@porthole/react')).toEqual({
    chart: true,
    echarts: true,
    form: false,
  });
  expect(await bundled('PortholeProvider, ConnectionForm', '@porthole/react')).toEqual(forms);
  expect(await bundled('PortholeProvider, ConnectionForm', '@porthole/react/forms')).toEqual(forms);
});
