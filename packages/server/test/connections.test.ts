import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadFlightsIntoPostgres } from '@porthole/test-support/flights';
import { postgresMissing, startPostgres, type TestPostgres } from '@porthole/test-support/postgres';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { requestOf, sumOf } from './support/duckdb-file.ts';
import { startPorthole, type TestPorthole } from './support/harness.ts';

const MASK = 'XXXXXXXXXX';

describe.skipIf(postgresMissing)('a PostgreSQL connection', () => {
  let postgres: TestPostgres;
  let server: TestPorthole;
  let signIn;

  beforeAll(async () => {
    postgres = await startPostgres();
    await loadFlightsIntoPostgres(postgres, {
      database: 'air travel',
      schema: 'y2001',
      rows: 2000,
    });
    const { host, port, username, password } = postgres;
    signIn = { host, port, auth: { auth_type: 'user_password', username, password } };
  });
  afterAll(() => postgres.stop());
  beforeEach(() => void (server = startPorthole()));
  afterEach(() => server.close());

  const fields = async (values, query = 'type=postgres', client = server.operator) =>
    (await client.post(`/schema/configuration?${query}`, values)).body.properties;
  const save = (more = {}, name = 'Flights') =>
    server.operator.create('/v1/connection', {
      name,
      type: 'postgres',
      configuration: { ...signIn, ...more },
    });

  it('goes from look-ups to a chart with the right numbers', async () => {
    expect(await fields(signIn)).toMatchObject({
      database: { enum: ['air travel', 'postgres'] },
      schema: { enum: [] },
    });
    expect((await fields({ ...signIn, database: 'air travel' })).schema.enum).toEqual([
      'public',
      'y2001',
    ]);
    const id = await save({ database: 'air travel' });
    const tables = await server.operator.get(`/v1/connection/${id}/tables?search=FLI`);
    expect(tables.body).toEqual({
      count: 1,
      result: [{ schema: 'y2001', name: 'flights', type: 'table' }],
    });

    const dataset = await server.operator.create('/v1/dataset', {
      connection_id: id,
      table_name: 'flights',
    });
    const query = {
      columns: ['origin'],
      metrics: [sumOf('distance')],
      orderby: [['total', false]],
      row_limit: 5,
    };
    const { body } = await server.operator.post('/v1/chart/data', requestOf(dataset, query));
    expect(body.result[0].data).toEqual(
      await postgres.sql(
        'SELECT origin, sum(distance)::int AS total FROM y2001.flights GROUP BY 1 ORDER BY 2 DESC LIMIT 5',
        'air travel',
      ),
    );
  });

  it('makes no attempt on unfinished credentials, and one on a wrong password', async () => {
    const before = postgres.signIns();
    await fields({ ...signIn, auth: { auth_type: 'user_password' } });
    await fields({ ...signIn, auth: { ...signIn.auth, password: '' } });
    expect(postgres.signIns()).toBe(before);

    const wrong = {
      ...signIn,
      auth: { ...signIn.auth, password: 'wrong' },
      database: 'air travel',
    };
    const error = { 'x-error': { code: 'credentials_refused', field: 'auth.password' } };
    expect(await fields(wrong)).toMatchObject({ database: error, schema: error });
    await fields({ ...wrong, database: 'postgres' });
    expect(postgres.signIns()).toBe(before + 1);
  });

  it('never shows or stores a secret in the clear', async () => {
    const id = await save();
    const answers = await Promise.all([
      server.operator.get(`/v1/connection/${id}`),
      server.operator.get('/v1/connection'),
      server.operator.get(`/schema/configuration?connection_id=${id}`),
      server.operator.post('/validate/configuration?type=postgres', signIn),
    ]);
    expect(answers[0].body.result.configuration.auth.password).toBe(MASK);
    expect(answers[3].body).toMatchObject({
      valid: true,
      data: { ssl_mode: 'prefer', auth: { password: MASK } },
    });
    const files = readdirSync(server.dataDir, { withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    const stored = files.map(({ name }) => readFileSync(join(server.dataDir, name), 'latin1'));
    expect(stored.join()).toContain('Flights');
    expect([...answers.map(({ text }) => text), ...stored, ...server.logs].join()).not.toContain(
      postgres.password,
    );
  });

  it('keeps the stored secret behind a mask, until the address changes', async () => {
    const id = await save();
    const { configuration } = (await server.operator.get(`/v1/connection/${id}`)).body.result;
    expect((await fields(configuration, `connection_id=${id}`)).database.enum).toContain(
      'air travel',
    );
    await server.operator.put(`/v1/connection/${id}`, {
      configuration: { ...configuration, database: 'air travel' },
    });
    expect((await server.operator.get(`/v1/connection/${id}/tables`)).body.count).toBe(2);

    const before = postgres.signIns();
    const moved = { ...configuration, host: 'localhost' };
    expect((await fields(moved, `connection_id=${id}`)).database['x-error']).toMatchObject({
      field: 'auth.password',
    });
    for (const refused of [
      await server.operator.put(`/v1/connection/${id}`, { configuration: moved }),
      await server.operator.post('/v1/connection/test', {
        connection_id: id,
        configuration: moved,
      }),
      await server.operator.post('/v1/connection', {
        name: 'Copy',
        type: 'postgres',
        configuration,
      }),
    ]) {
      expect(refused.body.details.errors).toMatchObject([
        { loc: ['configuration', 'auth', 'password'], type: 'secret_required' },
      ]);
    }
    expect(postgres.signIns()).toBe(before);
  });

  it('lends stored secrets only to someone who may edit the connection', async () => {
    const connection = { name: 'Ours', type: 'postgres', configuration: signIn };
    const id = await server.tenant('acme').create('/v1/connection', connection);
    const path = `/schema/configuration?connection_id=${id}`;
    expect((await server.tenant('acme', 'editor').get(path)).status).toBe(403);
    expect((await server.tenant('globex').get(path)).status).toBe(404);
    expect(
      (await server.tenant('acme', 'viewer').get(`/v1/connection/${id}`)).body.result.configuration,
    ).toEqual({});
  });

  it('tests a configuration, and names the field to mend', async () => {
    const test = (more) =>
      server.operator.post('/v1/connection/test', {
        type: 'postgres',
        configuration: { ...signIn, ...more },
      });
    expect((await test({ database: 'air travel', schema: 'y2001' })).body.result.ok).toBe(true);
    expect(await test({ database: 'air travel', schema: 'Y2001' })).toMatchObject({
      status: 400,
      body: { details: { field: 'schema' } },
    });
    expect(await test({ ssl_mode: 'require' })).toMatchObject({
      status: 400,
      body: { details: { field: 'ssl_mode' } },
    });
  });

  it('offers and enforces runtime values', async () => {
    const runtime = (body) => server.operator.post('/schema/runtime?type=postgres', body);
    expect((await runtime(signIn)).body.properties).toMatchObject({
      database: { enum: ['air travel', 'postgres'], 'x-dependsOn': [] },
      schema: { enum: [], 'x-dependsOn': ['database'] },
    });
    const open = await save({}, 'Open');
    const chosen = await runtime({ connection_id: open, runtime_data: { database: 'air travel' } });
    expect(chosen.body.properties.schema.enum).toEqual(['public', 'y2001']);
    expect((await server.operator.get(`/v1/connection/${open}/tables`)).body.details.field).toBe(
      'database',
    );

    const fixed = await save({ database: 'postgres', schema: 'public' });
    const runtime_data = { database: 'air travel' };
    expect((await runtime({ connection_id: fixed })).body.properties).toEqual({});
    for (const refused of [
      await runtime({ connection_id: fixed, runtime_data }),
      await runtime({ connection_id: open, runtime_data: { host: 'localhost' } }),
      await server.operator.get(`/v1/connection/${fixed}/tables?database=air%20travel`),
      await server.operator.post('/v1/dataset', {
        connection_id: fixed,
        table_name: 'flights',
        runtime_data,
      }),
      await server.operator.post('/v1/dataset', {
        connection_id: fixed,
        table_name: 'pg_authid',
        schema: 'pg_catalog',
      }),
    ]) {
      expect([refused.status, refused.body.details.errors[0].loc[0]]).toEqual([
        400,
        'runtime_data',
      ]);
    }
  });

  it("keeps tenants from the operator's network and files, unless allowed", async () => {
    const before = postgres.signIns();
    const acme = server.tenant('acme');
    expect((await fields(signIn, 'type=postgres', acme)).database['x-error']).toMatchObject({
      code: 'address_refused',
      field: 'host',
    });
    expect(postgres.signIns()).toBe(before);
    expect((await acme.get('/schema/configuration?type=duckdb')).status).toBe(403);
    expect((await acme.get('/v1/connector')).text).not.toContain('duckdb');

    await server.close();
    server = startPorthole({ tenantHosts: ['127.0.0.0/8'] });
    expect((await fields(signIn, 'type=postgres', server.tenant('acme'))).database.enum).toContain(
      'postgres',
    );
  });

  it('refuses a name that is taken', async () => {
    await save();
    await expect(save()).rejects.toThrow(/409.*already exists/);
  });
});
