import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  axisOf,
  createShopDataset,
  requestOf,
  SHOP_SQL,
  sumOf,
  writeDuckDbFile,
} from './support/duckdb-file.ts';
import { startPorthole } from './support/harness.ts';

const server = startPorthole();
const { operator } = server;
let connectionId: number, datasetId: number;

const ask = (query: object) => operator.post('/v1/chart/data', requestOf(datasetId, query));
async function resultOf(query: object) {
  const response = await ask(query);
  expect(response.status, response.text).toBe(200);
  return response.body.result[0];
}

beforeAll(async () => {
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  ({ connectionId, datasetId } = await createShopDataset(operator));
});
afterAll(() => server.close());

describe('chart data', () => {
  it('groups by a time grain', async () => {
    const result = await resultOf({
      columns: [axisOf('ordered_at', 'P1M')],
      metrics: [sumOf('amount'), 'count'],
      orderby: [['ordered_at', true]],
    });
    expect(result).toMatchObject({
      colnames: ['ordered_at', 'total', 'count'],
      coltypes: [2, 0, 0],
      truncated: false,
    });
    expect(result.data).toEqual([
      { ordered_at: Date.UTC(2024, 0, 1), total: 30.75, count: 2 },
      { ordered_at: Date.UTC(2024, 1, 1), total: 430, count: 2 },
      { ordered_at: Date.UTC(2024, 2, 1), total: 500, count: 1 },
    ]);
  });

  it.each([
    ['segment', '==', "O'Brien; --", [5]],
    ['segment', '==', null, [4]],
    ['segment', 'in', ['trade', '<NULL>'], [2, 4]],
    ['segment', 'NOT IN', ['retail'], [2, 5]],
    ['segment', 'ILIKE', 'RET%', [1, 3]],
    ['amount', '>', '20.25', [3, 4, 5]],
    ['id', '<', 1.5, [1]],
    ['ordered_at', '>=', Date.UTC(2024, 1, 1), [3, 4, 5]],
    ['ordered_at', '<', '2024-02-01', [1, 2]],
    ['paid', 'IS FALSE', undefined, [2]],
    ['paid', '==', 'true', [1, 3, 5]],
  ])('filters by %s %s %j', async (col, op, val, ids) => {
    const { data } = await resultOf({
      columns: ['id'],
      filters: [{ col, op, val }],
      orderby: [['id', true]],
    });
    expect(data.map(({ id }) => id)).toEqual(ids);
  });

  it('says when the limit cut the result', async () => {
    const query = { columns: ['id'], orderby: [['amount', false]] };
    expect(await resultOf({ ...query, row_limit: 2 })).toMatchObject({
      data: [{ id: 5 }, { id: 4 }],
      truncated: true,
    });
    expect(await resultOf({ ...query, row_limit: 5 })).toMatchObject({
      rowcount: 5,
      truncated: false,
    });
  });

  it('keeps any label as text', async () => {
    const { data } = await resultOf({
      metrics: [sumOf('amount', '"; DROP TABLE orders; --'), sumOf('id', '__proto__')],
    });
    expect(Object.entries(data[0])).toEqual([
      ['"; DROP TABLE orders; --', 960.75],
      ['__proto__', 15],
    ]);
  });

  it.each([
    [{ columns: ['nope'] }, /no column "nope"/],
    [{ metrics: ['nope'] }, /no metric "nope"/],
    [{}, /at least one column or metric/],
    [{ columns: ['id'], metrics: [sumOf('amount', 'id')] }, /Duplicate/],
    [{ columns: ['id'], filters: [{ col: 'id', op: 'IN', val: [] }] }, /at least one value/],
    [
      { columns: ['id'], filters: [{ col: 'ordered_at', op: '>', val: '2024-02-30' }] },
      /needs a date/,
    ],
    [{ metrics: [{ ...sumOf('amount'), aggregate: 'TOTAL' }] }, /metrics\.0\.aggregate/],
    [{ metrics: [sumOf('segment')] }, /sum/i],
  ])('refuses %j', async (query, message) => {
    const response = await ask(query);
    expect(response.status).toBe(400);
    expect(response.body.message).toMatch(message);
  });
});

describe('datasets', () => {
  it('have their columns discovered, and a count', async () => {
    const { result } = (await operator.get(`/v1/dataset/${datasetId}`)).body;
    expect(result).toMatchObject({
      schema: 'main',
      main_dttm_col: 'ordered_at',
      metrics: [{ metric_name: 'count' }],
    });
    expect(result.columns.map((column) => column.type_generic)).toEqual([0, 1, 2, 1, 0, 3]);
  });

  it('stay in the schema that the connection fixes', async () => {
    const outside = { table_name: 'salaries', schema: 'private' };
    const refused = await operator.post('/v1/dataset', { ...outside, connection_id: connectionId });
    expect(refused.status).toBe(400);
    expect(refused.body.message).toMatch(/schema/i);

    const open = await operator.create('/v1/connection', {
      name: 'Open',
      type: 'duckdb',
      configuration: { database: 'shop.duckdb' },
    });
    const found = await operator.post('/v1/dataset', {
      table_name: 'salaries',
      connection_id: open,
    });
    expect(found.body.result.schema).toBe('private');
  });

  it('name a missing table', async () => {
    const response = await operator.post('/v1/dataset', {
      connection_id: connectionId,
      table_name: 'nope',
    });
    expect(response.status).toBe(400);
    expect(response.body.message).toContain('nope');
  });
});

describe('saved charts', () => {
  it('have data at once when saved with params alone, and keep their dataset from being deleted', async () => {
    const params = JSON.stringify({
      groupby: ['tenant'],
      metric: 'count',
      adhoc_filters: [{ expressionType: 'SIMPLE', subject: 'id', operator: '>', comparator: 2 }],
    });
    const id = await operator.create('/v1/chart', {
      slice_name: 'By tenant',
      viz_type: 'bar',
      datasource_id: datasetId,
      params,
    });
    const context = JSON.parse((await operator.get(`/v1/chart/${id}`)).body.result.query_context);
    const rows = [
      { tenant: 'globex', count: 2 },
      { tenant: 'acme', count: 1 },
    ];
    expect((await operator.get(`/v1/chart/${id}/data/`)).body.result[0].data).toEqual(rows);
    expect((await operator.post('/v1/chart/data', context)).body.result[0].data).toEqual(rows);

    const refused = await operator.delete(`/v1/dataset/${datasetId}`);
    expect(refused).toMatchObject({
      status: 409,
      body: { details: { used_by: [{ id, name: 'By tenant' }] } },
    });
  });

  it('are refused when their query cannot run', async () => {
    const chart = {
      slice_name: 'Broken',
      viz_type: 'bar',
      datasource_id: datasetId,
      query_context: requestOf(datasetId, { columns: ['nope'] }),
    };
    expect((await operator.post('/v1/chart', chart)).body.message).toMatch(/no column "nope"/);
  });
});
