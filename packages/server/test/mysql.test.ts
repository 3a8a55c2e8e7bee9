// In MySQL a database is what other warehouses call a schema.
import { mysqlMissing, startMySql, type TestMySql } from '@porthole/test-support/mysql';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { RowRules } from '../src/row-rules/row-rules.ts';
import { requestOf } from './support/duckdb-file.ts';
import { startPorthole, type TestPorthole } from './support/harness.ts';

describe.skipIf(mysqlMissing)('a MySQL connection', () => {
  let mysql: TestMySql;
  let server: TestPorthole;
  beforeAll(async () => {
    server = startPorthole();
    mysql = await startMySql();
    await mysql.sql(`CREATE DATABASE shop; CREATE TABLE shop.orders AS SELECT 1 AS id;
      CREATE DATABASE staff; CREATE TABLE staff.pay AS SELECT 1 AS id UNION SELECT 2`);
  });
  afterAll(() => server.close().finally(() => mysql.stop()));

  const signIn = () => ({
    host: mysql.host,
    port: mysql.port,
    auth: { username: mysql.username, password: mysql.password },
  });
  const connect = (name: string, more = {}) =>
    server.operator.create('/v1/connection', {
      name,
      type: 'mysql',
      configuration: { ...signIn(), ...more },
    });
  const tablesOf = async (id: number, query = '') =>
    (await server.operator.get(`/v1/connection/${id}/tables${query}`)).body.result?.map(
      ({ schema, name }) => `${schema}.${name}`,
    );
  const schemaOf = async (dataset: object) =>
    (
      await server.operator.get(
        `/v1/dataset/${await server.operator.create('/v1/dataset', dataset)}`,
      )
    ).body.result.schema;

  it('reaches every database when it names none', async () => {
    const connection_id = await connect('Open');
    expect(await tablesOf(connection_id)).toEqual(['shop.orders', 'staff.pay']);
    expect(await tablesOf(connection_id, '?database=staff')).toEqual(['staff.pay']);
    expect(await schemaOf({ connection_id, table_name: 'pay' })).toBe('staff');
    expect(
      await schemaOf({ connection_id, table_name: 'orders', runtime_data: { database: 'shop' } }),
    ).toBe('shop');
  });

  it('keeps datasets to the database that it fixes', async () => {
    const connection_id = await connect('Fixed', { database: 'shop' });
    expect(await tablesOf(connection_id)).toEqual(['shop.orders']);
    expect(await schemaOf({ connection_id, table_name: 'orders' })).toBe('shop');
    for (const elsewhere of [{ schema: 'staff' }, { runtime_data: { database: 'staff' } }]) {
      const { status, text } = await server.operator.post('/v1/dataset', {
        connection_id,
        table_name: 'pay',
        ...elsewhere,
      });
      expect([status, text]).toEqual([400, expect.stringContaining('fixes its database')]);
    }
  });

  it("applies a table's rules to SQL that reads it from another database", async () => {
    const connection_id = await connect('Across');
    const pay = await server.operator.create('/v1/dataset', { connection_id, table_name: 'pay' });
    const across = await server.operator.create('/v1/dataset', {
      connection_id,
      schema: 'shop',
      table_name: 'across',
      sql: 'SELECT id FROM staff.pay',
    });
    const rules = new Map([[pay, [{ name: 'Second', anyOf: ['id = 2'], trusted: true }]]]);
    const applying = vi.spyOn(RowRules.prototype, 'applying').mockResolvedValue(rules);
    onTestFinished(() => applying.mockRestore());
    const { body } = await server.operator.post(
      '/v1/chart/data',
      requestOf(across, { columns: ['id'] }),
    );
    expect(body.result[0].data).toEqual([{ id: 2 }]);
  });
});
