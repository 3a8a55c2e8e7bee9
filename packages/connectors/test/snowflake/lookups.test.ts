import { expect, test } from 'vitest';
import { analyst, connect, connector, failure, never, options, rows, standIn } from './support.ts';

async function account(settings: Parameters<typeof standIn>[0] = {}) {
  const server = await standIn({
    warehouses: ['COMPUTE_WH', 'ETL_WH'],
    roles: {
      PUBLIC: { warehouses: [], databases: [] },
      ANALYST: {},
      AUDITOR: {
        warehouses: ['COMPUTE_WH'],
        monitoredWarehouses: ['ETL_WH'],
        databases: ['SALES'],
      },
    },
    ...settings,
  });
  await server.sql(
    `ATTACH ':memory:' AS SALES; CREATE SCHEMA SALES.PUBLIC; ATTACH ':memory:' AS STAFF`,
  );
  return { server, session: await connect(server.credentials) };
}

test('fills every field over one sign-in', async () => {
  const { server, session } = await account();
  expect(await options(session, 'role')).toEqual(['PUBLIC', 'ANALYST', 'AUDITOR']);
  expect(await options(session, 'warehouse', analyst)).toEqual(['COMPUTE_WH', 'ETL_WH']);
  expect(await options(session, 'database', analyst)).toEqual(['SALES', 'STAFF']);
  expect(await options(session, 'schema', { ...analyst, database: 'SALES' })).toEqual(['PUBLIC']);
  await connector.test!(session, { ...analyst, database: 'SALES', schema: 'PUBLIC' }, never);
  expect(server.signIns()).toBe(1);
  expect(server.queries().filter((sql) => sql.startsWith('USE ROLE'))).toHaveLength(1);
});

test('parallel look-ups each see what their own role sees', async () => {
  const { session } = await account({ delayMs: 20 });
  const asked = ['ANALYST', 'AUDITOR', undefined, 'NOBODY', 'AUDITOR', 'ANALYST', 'ANALYST'];
  const seen = await Promise.all(
    asked.map((role) => options(session, 'database', { role }).catch((error) => error.field)),
  );
  const all = ['SALES', 'STAFF'];
  expect(seen).toEqual([all, ['SALES'], [], 'role', ['SALES'], all, all]);
});

test('a role that was refused works once it is granted', async () => {
  const { server, session } = await account();
  await expect(options(session, 'database', { role: 'NEW' })).rejects.toMatchObject(
    failure('permission_denied', 'role', /"NEW" does not exist, or is not granted/),
  );
  server.settings.roles['NEW'] = { databases: ['STAFF'] };
  expect(await options(session, 'database', { role: 'NEW' })).toEqual(['STAFF']);
});

test('works with a token that is restricted to one role', async () => {
  const { session } = await account({ restricted: true, roles: { ANALYST: {} } });
  expect(await options(session, 'database', analyst)).toEqual(['SALES', 'STAFF']);
});

test.each([
  [
    'cannot see the warehouse',
    { role: 'PUBLIC', warehouse: 'COMPUTE_WH' },
    'warehouse',
    /cannot use the warehouse "COMPUTE_WH"/,
  ],
  [
    'only monitors the warehouse',
    { role: 'AUDITOR', warehouse: 'ETL_WH' },
    'warehouse',
    /cannot use the warehouse "ETL_WH"/,
  ],
  [
    'cannot see the database',
    { role: 'AUDITOR', warehouse: 'COMPUTE_WH', database: 'STAFF' },
    'database',
    /"STAFF"/,
  ],
  ['cannot see the schema', { ...analyst, database: 'SALES', schema: 'GONE' }, 'schema', /"GONE"/],
])('the connection test fails when the role %s', async (_, configuration, field, message) => {
  const { session } = await account();
  await expect(connector.test!(session, configuration, never)).rejects.toMatchObject(
    failure('permission_denied', field, message),
  );
});

test('the connection test takes the default warehouse, never the one tested before', async () => {
  const { session } = await account();
  await connector.test!(session, analyst, never);
  await expect(connector.test!(session, { role: 'ANALYST' }, never)).rejects.toMatchObject(
    failure('invalid_configuration', 'warehouse', /no default warehouse/),
  );
  const withDefault = await account({ defaultWarehouse: 'ETL_WH' });
  await connector.test!(withDefault.session, { role: 'ANALYST' }, never);
  expect(withDefault.server.queries()).toContain('USE WAREHOUSE "ETL_WH"');
});

test('uses odd names exactly as listed', async () => {
  const odd = `it's a "na\\me"; --`;
  const quoted = `"${odd.replaceAll('"', '""')}"`;
  const server = await standIn({
    roles: { PUBLIC: {}, [odd]: {} },
    warehouses: ['lower', 'LOWER'],
  });
  await server.sql(`ATTACH ':memory:' AS ${quoted}; CREATE SCHEMA ${quoted}."my schema";
    CREATE TABLE ${quoted}."my schema".${quoted} AS SELECT 7 AS ${quoted}`);
  const configuration = { role: odd, warehouse: 'lower', database: odd, schema: 'my schema' };
  const session = await connect({ ...server.credentials, ...configuration });

  expect(await options(session, 'database', configuration)).toEqual([odd]);
  expect(await options(session, 'schema', configuration)).toEqual(['my schema']);
  expect(await session.listColumns({ schema: 'my schema', name: odd }, never)).toMatchObject([
    { name: odd },
  ]);
  expect(await rows(session, `SELECT ${quoted} FROM ${quoted}`)).toEqual([[7]]);
  expect(server.queries().filter((sql) => sql.startsWith('USE WAREHOUSE'))).toEqual([
    'USE WAREHOUSE "lower"',
  ]);
});

test('reads names typed by hand as SQL would', async () => {
  const { server } = await account();
  await server.sql('CREATE TABLE SALES.PUBLIC.ORDERS (ID INTEGER)');
  const typed = {
    role: 'analyst',
    warehouse: ' compute_wh ',
    database: '"SALES"',
    schema: 'public',
  };
  const session = await connect({ ...server.credentials, ...typed });
  expect(await options(session, 'schema', typed)).toEqual(['PUBLIC']);
  expect(await session.listTables({ schema: 'public', limit: 10, offset: 0 }, never)).toMatchObject(
    { count: 1 },
  );
});

test('pages past the 10,000 rows of a SHOW command', async () => {
  const emptyDatabases = Array.from({ length: 20_500 }, (_, index) => `db '\\ ${index}`);
  const { server, session } = await account({ emptyDatabases });
  expect(await options(session, 'database', analyst)).toEqual(
    [...emptyDatabases, 'SALES', 'STAFF'].toSorted(),
  );

  const creations = Array.from({ length: 10_050 }, (_, index) => `CREATE SCHEMA STAFF.S${index};`);
  await server.sql(`BEGIN; ${creations.join('')} COMMIT`);
  expect(await options(session, 'schema', { ...analyst, database: 'STAFF' })).toHaveLength(10_050);
}, 60_000);

test('says so when the list of warehouses is cut short', async () => {
  const { session } = await account({
    warehouses: Array.from({ length: 10_001 }, (_, index) => `W${index}`),
  });
  await expect(options(session, 'warehouse', analyst)).rejects.toThrow(/only 10,000 warehouses/);
});
