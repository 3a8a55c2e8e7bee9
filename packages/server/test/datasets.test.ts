import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { createShopDataset, requestOf, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { startPorthole, type TestPorthole } from './support/harness.ts';

let server: TestPorthole;
let id: number;
let connection_id: number;
beforeEach(async () => {
  server = startPorthole();
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  ({ datasetId: id, connectionId: connection_id } = await createShopDataset(server.operator));
});
afterEach(() => server.close());

const change = (input) => server.operator.put(`/v1/dataset/${id}`, input);
const read = async (dataset = id) =>
  (await server.operator.get(`/v1/dataset/${dataset}`)).body.result;
const data = async (query, dataset = id) =>
  (await server.operator.post('/v1/chart/data', requestOf(dataset, query))).body.result[0].data;
const calculated = (column_name: string, expression: string) => ({ column_name, expression });

it('types calculated columns, which may rest on each other and serve metrics', async () => {
  await change({
    columns: [
      calculated('day', 'CAST(ordered_at AS DATE)'),
      calculated('large', 'gross > 100'),
      calculated('gross', 'amount * 2'),
    ],
    metrics: [{ metric_name: 'sales', expression: 'SUM(gross)', d3format: '$,.2f' }],
    main_dttm_col: 'day',
  });
  expect((await read()).columns.slice(-3)).toMatchObject([
    { type_generic: 2, is_dttm: true },
    { type_generic: 3 },
    { type_generic: 0 },
  ]);
  expect(
    await data({ metrics: ['sales', 'count'], filters: [{ col: 'large', op: 'IS TRUE' }] }),
  ).toEqual([{ sales: 1800, count: 2 }]);
});

it('takes back the columns and metrics that a read gave', async () => {
  await change({
    columns: [calculated('gross', 'amount * 2'), { column_name: 'amount', verbose_name: 'Amount' }],
  });
  const { columns, metrics } = await read();
  expect((await change({ columns, metrics })).body.result).toMatchObject({ columns, metrics });
});

it.each([
  [{ columns: [calculated('a', 'b + 1'), calculated('b', 'a + 1')] }, /is defined by itself/],
  [{ columns: [calculated('amount', 'id')] }, /Two columns are named "amount"/],
  [{ columns: [{ column_name: 'ghost' }] }, /no column "ghost"/],
  [{ columns: [calculated('total', 'SUM(amount)')] }, /column "total" does not work/],
  [
    { metrics: [{ metric_name: 'm', expression: 'SUM(amout)' }] },
    /metric "m" does not work.*"amout"/,
  ],
  [{ metrics: [{ metric_name: 'm', expression: 'SUM(tenant)' }] }, /metric "m" does not work/],
  [{ metrics: [{ metric_name: 'm', expression: 'amount' }] }, /metric "m" does not work/],
  [{ sql: 'DELETE FROM orders' }, /SELECT/],
  [{ sql: 'SELECT * FROM nowhere' }, /nowhere/],
  [{ main_dttm_col: 'segment' }, /time columns/],
])('refuses %j, and keeps the dataset', async (input, reason) => {
  const before = await read();
  expect(await change(input)).toMatchObject({
    status: 400,
    body: { message: expect.stringMatching(reason) },
  });
  expect(await read()).toEqual(before);
});

it('makes a virtual dataset, whose parameters are bound values', async () => {
  const sql = `SELECT tenant, amount FROM orders WHERE segment = {{ url_param('segment', 'retail') }}; -- by segment`;
  const virtual = await server.operator.create('/v1/dataset', {
    connection_id,
    table_name: 'By "segment"',
    sql,
  });
  expect(await read(virtual)).toMatchObject({
    sql,
    columns: [{ column_name: 'tenant' }, { column_name: 'amount', type_generic: 0 }],
  });
  const count = async (url_params) =>
    (await data({ metrics: ['count'], url_params }, virtual))[0].count;
  expect([
    await count({}),
    await count({ segment: "O'Brien; --" }),
    await count({ segment: "' OR '1' = '1" }),
  ]).toEqual([2, 1, 0]);
});

it('serves no cached rows of an earlier definition', async () => {
  const define = (expression: string) => change({ metrics: [{ metric_name: 'm', expression }] });
  await define('MIN(id)');
  expect(await data({ metrics: ['m'] })).toEqual([{ m: 1 }]);
  await define('MAX(id)');
  expect(await data({ metrics: ['m'] })).toEqual([{ m: 5 }]);
});

it('refreshes its columns, and keeps what people wrote', async () => {
  await change({
    columns: [{ column_name: 'amount', verbose_name: 'Amount' }, calculated('gross', 'amount * 2')],
  });
  await writeDuckDbFile(
    server,
    'next.duckdb',
    `CREATE TABLE orders AS SELECT 1.5 AS amount, DATE '2024-01-01' AS shipped`,
  );
  renameSync(join(server.warehousesDir, 'next.duckdb'), join(server.warehousesDir, 'shop.duckdb'));
  expect((await server.operator.put(`/v1/dataset/${id}/refresh`)).body.result).toMatchObject({
    main_dttm_col: 'shipped',
    columns: [
      { column_name: 'amount', verbose_name: 'Amount' },
      { column_name: 'shipped' },
      { column_name: 'gross' },
    ],
  });
});

it('refuses to take away what is in use, and says what uses it', async () => {
  await change({
    columns: [calculated('gross', 'amount * 2'), calculated('home', 'UPPER(tenant)')],
    metrics: [{ metric_name: 'top', expression: 'MAX(id)' }],
  });
  const query_context = requestOf(id, {
    metrics: ['top'],
    filters: [{ col: 'gross', op: '>', val: 1 }],
  });
  const chart = await server.operator.create('/v1/chart', {
    slice_name: 'Top',
    viz_type: 'table',
    datasource_id: id,
    query_context,
  });
  const rule = await server.operator.create('/v1/rowlevelsecurity', {
    name: 'Home',
    filter_type: 'Regular',
    tables: [id],
    roles: [],
    clause: "home = 'ACME'",
  });
  const [usedByChart, usedByRule] = [
    { type: 'chart', id: chart, name: 'Top' },
    { type: 'row rule', id: rule, name: 'Home' },
  ];

  expect((await change({ metrics: [] })).body.details.used_by).toEqual([usedByChart]);
  expect(
    (await change({ columns: [calculated('home', 'UPPER(tenant)')] })).body.details.used_by,
  ).toEqual([usedByChart]);
  expect((await change({ columns: [calculated('gross', 'amount')] })).body.details.used_by).toEqual(
    [usedByRule],
  );
  expect(await server.operator.delete(`/v1/dataset/${id}`)).toMatchObject({
    status: 409,
    body: { details: { used_by: [usedByChart, usedByRule] } },
  });
  expect(
    (await server.operator.delete(`/v1/connection/${connection_id}`)).body.details.used_by,
  ).toEqual([{ type: 'dataset', id, name: 'orders' }]);
});
