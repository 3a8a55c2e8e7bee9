import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { upload } from './support/bundles.ts';
import { startPorthole } from './support/harness.ts';
import { connectMcp } from './support/mcp.ts';

const server = startPorthole({ extensions: { enabled: true } });
const { operator } = server;
let connection_id: number;
let id: number;

beforeAll(async () => {
  const bin = 'packages/extension-kit/bin/porthole-extension.js';
  execFileSync(
    process.execPath,
    [bin, 'bundle', 'examples/sqlite-tools', '--out', server.dataDir],
    {
      cwd: resolve(import.meta.dirname, '../../..'),
    },
  );
  const bundle = readFileSync(join(server.dataDir, 'example.sqlite-tools-1.0.0.supx'));
  expect((await upload(operator, bundle)).body).toMatchObject({ result: { error: null } });

  const file = new DatabaseSync(join(server.warehousesDir, 'shop.sqlite'));
  file.exec(`CREATE TABLE sales (tenant TEXT COLLATE NOCASE, city TEXT, day DATE, at DATETIME, amount REAL);
    INSERT INTO sales VALUES
      ('acme', 'Lima', '2024-01-01', '2024-01-01 00:00:00', 1),
      ('acme', 'Lima', '2024-03-31', '2024-03-31 23:30:00', 2),
      ('ACME', 'Oslo', '2024-04-01', '2024-04-01 00:00:00', 4.5)`);
  file.close();
  connection_id = await operator.create('/v1/connection', {
    name: 'Shop',
    type: 'sqlite',
    configuration: { file: 'shop.sqlite' },
  });
  id = await operator.create('/v1/dataset', { connection_id, table_name: 'sales' });
});
afterAll(() => server.close());

async function rows(query: object) {
  const { body } = await operator.post('/v1/chart/data', {
    datasource: { id, type: 'table' },
    queries: [{ metrics: ['count'], ...query }],
  });
  return body.result?.[0].data ?? body;
}

it('offers its files in the form, to the operator alone', async () => {
  const path = '/schema/configuration?type=sqlite';
  expect((await operator.post(path, {})).text).toContain('"shop.sqlite"');
  expect((await server.tenant('acme').get('/v1/connector')).text).not.toContain('sqlite');
});

it.each(['day', 'at'])('charts by the time in the column "%s"', async (column) => {
  const by = async (timeGrain: string, more = {}) => {
    const axis = { label: 't', sqlExpression: column, columnType: 'BASE_AXIS', timeGrain };
    const data = await rows({ columns: [axis], orderby: [['t', true]], ...more });
    return data.map(({ t, count }) => `${new Date(t).toISOString().slice(0, 10)} ${count}`);
  };
  expect(await by('P3M')).toEqual(['2024-01-01 2', '2024-04-01 1']);
  expect(await by('P1W')).toEqual(['2024-01-01 1', '2024-03-25 1', '2024-04-01 1']);
  const filters = [{ col: column, op: 'TEMPORAL_RANGE', val: '2024-01-01 : 2024-04-01' }];
  expect(await by('P1M', { filters })).toEqual(['2024-01-01 1', '2024-03-01 1']);
});

it.each([
  ['city', 'LIKE', 'l%', 0],
  ['city', 'ILIKE', 'l%', 2],
  ['amount', '>', 1.5, 2],
  ['city', 'IN', ['Oslo'], 1],
])('filters on %s %s %s', async (col, op, val, count) => {
  expect(await rows({ filters: [{ col, op, val }] })).toEqual([{ count }]);
});

it("runs SQL, and answers its tool under the caller's row rules", async () => {
  const sql = await operator.post('/v1/sql', {
    connection_id,
    sql: 'SELECT SUM(amount) FROM sales',
  });
  expect(sql.text).toContain('7.5');

  await operator.put(`/v1/dataset/${id}/grants`, {
    grants: [{ permission: 'read', tenant_id: 'acme' }],
  });
  await operator.create('/v1/rowlevelsecurity', {
    name: 'Own',
    tables: [id],
    filter_type: 'Base',
    roles: ['operator'],
    clause: 'tenant = {{ user.tenant_id }}',
  });
  const top = async (claims?: object) =>
    (await connectMcp(server, claims)).call('example_top_values', {
      dataset_id: id,
      column: 'city',
    });
  const lima = { value: 'Lima', rows: 2 };
  expect(await top()).toEqual({ values: [lima, { value: 'Oslo', rows: 1 }] });
  expect(await top({ sub: 'a', roles: ['viewer'], tenant_id: 'acme' })).toEqual({ values: [lima] });
});
