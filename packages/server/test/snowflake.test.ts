// The Snowflake connector behind the routes, through the real driver and against the stand-in.
import { startSnowflake, type SnowflakeStandIn } from '@porthole/test-support/snowflake';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { axisOf, requestOf, sumOf } from './support/duckdb-file.ts';
import { startPorthole, type TestPorthole } from './support/harness.ts';

const choices = { role: 'ANALYST', warehouse: 'COMPUTE_WH', database: 'SALES', schema: 'PUBLIC' };
let snowflake: SnowflakeStandIn;
let server: TestPorthole;

const ask = async (values, client = server.operator) =>
  (await client.post('/schema/configuration', values)).body.properties;
const testConnection = (configuration) =>
  server.operator.post('/v1/connection/test', { type: 'snowflake', configuration });

async function createDataset() {
  const connectionId = await server.operator.create('/v1/connection/', {
    name: 'Sales',
    type: 'snowflake',
    configuration: { ...snowflake.credentials, ...choices },
  });
  const datasetId = await server.operator.create('/v1/dataset/', {
    connection_id: connectionId,
    schema: 'PUBLIC',
    table_name: 'ORDERS',
  });
  return { connectionId, datasetId };
}

beforeEach(async () => {
  snowflake = await startSnowflake();
  await snowflake.sql(`ATTACH ':memory:' AS SALES; CREATE SCHEMA SALES.PUBLIC;
    CREATE TABLE SALES.PUBLIC.ORDERS AS FROM (VALUES
      (DATE '2024-01-05', 10), (DATE '2024-01-31', 32), (DATE '2024-02-01', 9007199254740993)
    ) V(ORDERED_ON, AMOUNT)`);
  server = startPorthole();
});
afterEach(async () => {
  await server.close();
  await snowflake.stop();
});

it('signs in once for the whole form, filled in order and tested', async () => {
  const { auth, ...address } = snowflake.credentials;
  expect(Object.keys(await ask(address))).toEqual([
    'account_identifier',
    'access_url',
    'auth',
    'role',
    'warehouse',
    'database',
    'allow_changing_database',
    'schema',
    'allow_changing_schema',
  ]);
  await ask({ ...address, auth: { ...auth, password: '' } });
  expect(snowflake.signIns()).toBe(0);

  const values = { ...snowflake.credentials };
  for (const [field, choice] of Object.entries(choices)) {
    expect((await ask(values))[field].enum).toContain(choice);
    values[field] = choice;
  }
  expect((await testConnection(values)).body.result.ok).toBe(true);
  expect(snowflake.signIns()).toBe(1);
});

it('makes one attempt with a wrong password, shared by all look-ups', async () => {
  const values = { ...snowflake.credentials, ...choices };
  snowflake.settings.password = 'changed';
  const answers = [
    ...(await Promise.all([ask(values), ask(values)])),
    await ask({ ...values, role: 'PUBLIC' }),
  ];
  for (const properties of answers) {
    for (const field of Object.keys(choices)) {
      expect(properties[field]['x-error']).toMatchObject({
        code: 'credentials_refused',
        field: 'auth.password',
      });
    }
  }
  expect(snowflake.signIns()).toBe(1);
});

it('fails the connection test when the role cannot use the warehouse', async () => {
  const { status, text } = await testConnection({
    ...snowflake.credentials,
    ...choices,
    role: 'PUBLIC',
  });
  expect(status).toBe(400);
  expect(text).toContain('The role cannot use the warehouse');
  expect(text).toContain('"field":"warehouse"');
});

it('keeps a tenant from reaching loopback', async () => {
  const { role } = await ask(snowflake.credentials, server.tenant('acme'));
  expect(role['x-error']).toMatchObject({ code: 'address_refused', field: 'access_url' });
  expect(snowflake.signIns()).toBe(0);
});

it('saves, lists tables, makes a dataset and charts it', async () => {
  const { connectionId, datasetId } = await createDataset();
  const tables = await server.operator.get(`/v1/connection/${connectionId}/tables`);
  expect(tables.body.result).toEqual([{ schema: 'PUBLIC', name: 'ORDERS', type: 'table' }]);

  const query = {
    columns: [axisOf('ORDERED_ON', 'P1M')],
    metrics: [sumOf('AMOUNT'), 'count'],
    orderby: [['ORDERED_ON', true]],
  };
  const chart = await server.operator.post('/v1/chart/data', requestOf(datasetId, query));
  expect(chart.body.result[0].data).toEqual([
    { ORDERED_ON: Date.UTC(2024, 0, 1), total: 42, count: 2 },
    { ORDERED_ON: Date.UTC(2024, 1, 1), total: '9007199254740993', count: 1 },
  ]);
  await server.porthole.close();
  expect(snowflake.openSessions()).toBe(0);
});

it('aborts the query in the warehouse when the caller leaves', async () => {
  const { datasetId } = await createDataset();
  snowflake.settings.delayMs = 60_000;
  const caller = new AbortController();
  const asked = server.operator.post(
    '/v1/chart/data',
    requestOf(datasetId, { metrics: [sumOf('AMOUNT')] }),
    { signal: caller.signal },
  );
  const sql = await vi.waitUntil(
    () => snowflake.queries().find((text) => text.includes('SUM(')),
    20_000,
  );
  caller.abort();
  await asked;
  await expect.poll(() => snowflake.aborts()).toEqual([sql]);
});
