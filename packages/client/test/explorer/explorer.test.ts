import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import {
  ExplorerObserver,
  listColumnValues,
  needsOf,
  readChoices,
  toFilter,
  toListed,
  toRule,
} from '../../src/index.ts';
import { startShop } from './shop-server.ts';

const TYPES = {
  line: { columns: [1, 3], metrics: [1, 10] },
  bar: { columns: [0, 3], metrics: [1, 10], optionsSchema: { properties: { stacked: {} } } },
  pie: { columns: [1, 1], metrics: [1, 1] },
  heatmap: { columns: [2, 2], metrics: [1, 1] },
  histogram: { columns: [1, 2], metrics: [0, 1] },
  table: { columns: [0, 50], metrics: [0, 50], isReadable: true },
};
const rules = {
  typeOf: (name) => TYPES[name],
  aggregateLabel: (how, column) => `${how} of ${column}`,
};
let server, datasetId;

beforeAll(async () => {
  server = await startShop();
  ({ datasetId } = server);
});
afterAll(() => server.close());

async function open(source = { datasetId }, caller = { role: 'admin' }) {
  const transport = server.transportOf(caller);
  const host = { ...rules, onChange: vi.fn(), onSaved: vi.fn(), onError: vi.fn() };
  const explorer = new ExplorerObserver(transport, host);
  await explorer.open(source);
  const state = explorer.snapshot;
  const query = () => state().definition.query;
  async function rows() {
    const body = { datasource: { id: datasetId, type: 'table' }, queries: [query()] };
    const [{ data, colnames }] = (await transport.request('POST', '/v1/chart/data', { body }))
      .result;
    return data.map((row) => colnames.map((name) => row[name]));
  }
  const needs = () => needsOf(state().definition, { ...rules, dataset: state().dataset });
  return { explorer, choose: explorer.choose, transport, host, state, query, rows, needs };
}
const month = (number) => Date.UTC(2024, number - 1);

it('starts with a monthly line, and reports it', async () => {
  const { state, rows, host } = await open();
  expect(state()).toMatchObject({ status: 'ready', canSave: true, definition: { type: 'line' } });
  expect(await rows()).toEqual([
    [month(1), 2],
    [month(2), 2],
    [month(3), 1],
  ]);
  expect(host.onChange.mock.calls).toEqual([[state().definition]]);
});

it('lets a guest of the dataset use every control, and not save', async () => {
  const { token } = await server.post('/v1/security/guest_token', {
    user: {},
    resources: [{ type: 'dataset', id: datasetId }],
    rls: [],
  });
  const { state, choose, rows, transport } = await open({ datasetId }, { token });
  expect(state().canSave).toBe(false);
  await choose({
    metrics: ['SUM:amount'],
    timeRange: '2024-02-01 : 2024-04-01',
    compare: ['1 month ago'],
  });
  expect(await rows()).toEqual([
    [month(2), 430, 30.75],
    [month(3), 500, 430],
  ]);
  await choose({ compare: [], forecast: 2 });
  expect(await rows()).toHaveLength(4);
  await choose({ dimensions: ['column:segment'], timeRange: '', top: 1, others: true });
  expect(await rows()).toEqual([
    ["O'Brien; --", 500],
    ['Others', 460.75],
  ]);
  await choose({ sort: 'SUM of amount', ascending: true, limit: 1 });
  expect(await rows()).toEqual([['Others', 460.75]]);
  const found = await listColumnValues(
    transport,
    { datasetId, column: 'segment' },
    { search: "o'b" },
  );
  expect(found.result).toEqual(["O'Brien; --"]);
  expect((await open({ datasetId }, { role: 'viewer' })).state()).toMatchObject({
    status: 'ready',
    canSave: false,
  });
});

it.for([
  ['segment', 'in', ['trade', toListed(null)], [2, 4]],
  ['segment', 'contains', "'B", [5]],
  ['segment', 'contains', '%', []],
  ['segment', 'starts', 'T', [2]],
  ['segment', 'ends', 'l', [1, 3]],
  ['amount', 'atMost', 20.25, [1, 2]],
  ['amount', 'equals', 0, []],
  ['ordered_at', 'since', '2024-02-29', [4, 5]],
  ['paid', 'false', undefined, [2]],
])('filters by %s %s %j, and reads the filter back', async ([column, condition, value, ids]) => {
  const { choose, rows, state } = await open();
  const filter = toFilter({ column, condition, value });
  await choose({ type: 'table', metrics: [], dimensions: ['column:id'], filters: [filter] });
  await choose({ sort: 'id', ascending: true });
  expect((await rows()).flat()).toEqual(ids);
  expect(toRule(filter, state().dataset)).toEqual({ column, condition, value });
});

it('offers no form for a pattern that it would change', async () => {
  const { dataset } = (await open()).state();
  expect(toRule({ col: 'segment', op: 'ILIKE', val: '%a_b%' }, dataset)).toBeUndefined();
});

it('keeps a refused time range out of the chart, with the reason', async () => {
  const { choose, state, query } = await open();
  const before = query();
  await choose({ timeRange: "it's late!" });
  expect(state().pendingRange.error.message).toContain(`"it's late!"`);
  expect(query()).toBe(before);
  await Promise.all([choose({ timeRange: 'Last week' }), choose({ timeRange: 'Last year' })]);
  expect(state().pendingRange).toBeUndefined();
  expect(query().filters).toEqual([{ col: 'ordered_at', op: 'TEMPORAL_RANGE', val: 'Last year' }]);
});

it('fits a chart to each type, and loses nothing on the way through one', async () => {
  const { choose, state, query } = await open();
  await choose({
    type: 'bar',
    metrics: ['metric:count', 'AVG:amount'],
    dimensions: ['column:ordered_at', 'column:segment'],
    options: { stacked: true },
  });
  const bar = state().definition;
  await choose({ type: 'pie' });
  expect([query().metrics, query().columns.length, state().definition.options]).toEqual([
    ['count'],
    1,
    {},
  ]);
  await choose({ type: 'bar' });
  expect(state().definition).toEqual(bar);
});

it('says what a type needs', async () => {
  const { choose, needs } = await open();
  await choose({ compare: ['1 year ago'] });
  expect(needs()).toEqual([{ kind: 'period' }]);
  await choose({ type: 'heatmap' });
  expect(needs()).toEqual([{ kind: 'more', part: 'columns', count: 1 }]);
  await choose({ type: 'histogram', metrics: [] });
  expect(needs()).toEqual([{ kind: 'number' }]);
  await choose({ dimensions: ['column:amount'] });
  expect(needs()).toEqual([]);
});

it('saves over a chart or as a new one, with all that its controls do not cover', async () => {
  const query = {
    columns: [{ sqlExpression: 'upper(segment)', label: 'Loud' }],
    metrics: [{ expressionType: 'SQL', sqlExpression: 'max(amount) * 2', label: 'Twice' }],
    filters: [{ col: 'segment', op: 'REGEX', val: '^r' }],
    extras: { where: 'id > 0' },
    granularity: 'ordered_at',
    time_range: 'Last year',
    post_processing: [{ operation: 'sort', options: { by: 'Loud' } }],
  };
  const context = {
    datasource: { id: datasetId, type: 'table' },
    time_zone: 'Asia/Tokyo',
    queries: [query, { metrics: ['count'] }],
  };
  const { id: chartId } = await server.post('/v1/chart', {
    slice_name: 'Old',
    viz_type: 'echarts_timeseries_bar',
    datasource_id: datasetId,
    description: 'Kept',
    params: { mine: 1 },
    query_context: context,
  });
  const { explorer, choose, state, host } = await open({ chartId });
  expect(host.onChange).not.toHaveBeenCalled();
  const { metrics } = readChoices(state().definition, state().dataset);
  await choose({ metrics: [...metrics, 'metric:count'], timeRange: '2024 : 2025' });

  const saved = await explorer.save(' New ');
  expect(saved).toMatchObject({
    id: chartId,
    slice_name: 'New',
    viz_type: 'echarts_timeseries_bar',
    description: 'Kept',
    form_data: { mine: 1 },
  });
  const edited = { ...query, metrics: [...query.metrics, 'count'], time_range: '2024 : 2025' };
  expect(JSON.parse(saved.query_context)).toMatchObject({
    ...context,
    queries: [edited, context.queries[1]],
  });
  const copy = await explorer.save('Copy', { asNew: true });
  expect(copy.id).not.toBe(chartId);
  expect(state().chart).toBe(copy);

  const other = await open({ chartId }, { role: 'editor' });
  expect((await other.explorer.save('Mine')).id).toBeGreaterThan(copy.id);
});

it('keeps the chart when saving fails, and reports a dataset that is missing', async () => {
  const { explorer, state, host } = await open();
  expect(await explorer.save('')).toBeUndefined();
  expect(state()).toMatchObject({ status: 'ready', isSaving: false, saveError: { status: 400 } });
  await explorer.open({ datasetId: 999 });
  expect(state()).toMatchObject({ status: 'error', error: { status: 404 } });
  expect(host.onError).toHaveBeenCalledTimes(2);
});

it("does not save over another's change, and keeps what was only shared or described", async () => {
  const mine = await open();
  const { id: chartId } = await mine.explorer.save('First');
  const body = { shared: true, description: 'Added' };
  await server.transportOf({ role: 'admin' }).request('PUT', `/v1/chart/${chartId}`, { body });
  expect(await mine.explorer.save('Second')).toMatchObject({ id: chartId, description: 'Added' });

  const theirs = await open({ chartId });
  await theirs.choose({ limit: 3 });
  await theirs.explorer.save('Second');
  expect(await mine.explorer.save('Mine')).toBeUndefined();
  expect(mine.state().saveError.code).toBe('conflict');
  expect((await open({ chartId })).state().definition.query.row_limit).toBe(3);
  expect(await mine.explorer.save('Mine', { asNew: true })).toMatchObject({ slice_name: 'Mine' });
});
