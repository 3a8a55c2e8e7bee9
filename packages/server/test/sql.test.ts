import { startModel } from '@porthole/test-support/model';
import { isMariaDb } from '@porthole/test-support/mysql';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startPorthole, type TestPorthole } from './support/harness.ts';
import { connectMcp } from './support/mcp.ts';
import { warehouse as duckdb } from './warehouses/duckdb.ts';
import { warehouse as mysql } from './warehouses/mysql.ts';
import { warehouse as postgres } from './warehouses/postgres.ts';
import { warehouse as trino } from './warehouses/trino.ts';

const COLUMNS = [
  { name: 'id', type: 'int' },
  { name: 'tenant', type: 'text' },
  { name: 'amount', type: 'int' },
];
const ORDERS = Array.from({ length: 24 }, (_, id) => [
  id,
  ['acme', 'globex', null][id % 3],
  (id * 7) % 11,
]);
const ITEMS = Array.from({ length: 18 }, (_, id) => [
  id + 3,
  ['globex', 'acme'][id % 2],
  (id * 5) % 7,
]);
const ownRows = (rows) => rows.filter(([, tenant]) => tenant === 'acme');

/** Queries of (id, tenant, amount). `@` before a table's name is replaced, and so also the CTE that shadows it. */
function nestedQueries(hasLateral: boolean) {
  const table = fc.constantFrom('@orders', '@items');
  return fc.letrec((tie) => ({
    query: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      table.map((name) => `SELECT id, tenant, amount FROM ${name}`),
      fc
        .tuple(tie('query'), tie('query'), fc.constantFrom('UNION', 'UNION ALL', 'EXCEPT'))
        .map(([a, b, operator]) => `SELECT * FROM (${a}) a ${operator} SELECT * FROM (${b}) b`),
      fc
        .tuple(table, tie('query'), tie('query'))
        .map(
          ([name, inner, rest]) =>
            `SELECT * FROM (WITH ${name} AS (${inner}) SELECT * FROM (${rest}) r) w`,
        ),
      fc
        .tuple(tie('query'), table, fc.constantFrom('JOIN', 'LEFT JOIN'))
        .map(
          ([a, name, join]) =>
            `SELECT a.id, b.tenant, b.amount FROM (${a}) a ${join} ${name} b ON b.amount = a.amount`,
        ),
      fc
        .tuple(table, tie('query'))
        .map(
          ([name, inner]) =>
            `SELECT id, tenant, amount FROM ${name} WHERE tenant = 'globex' OR id NOT IN (SELECT id + 3 FROM (${inner}) i)`,
        ),
      fc
        .tuple(tie('query'), table)
        .map(
          ([a, name]) =>
            `SELECT id, tenant, (SELECT MAX(c.amount) FROM ${name} c WHERE c.id <= a.id) AS amount FROM (${a}) a`,
        ),
      ...(hasLateral
        ? [
            fc
              .tuple(tie('query'), table)
              .map(
                ([a, name]) =>
                  `SELECT a.id, l.tenant, l.amount FROM (${a}) a, LATERAL (SELECT tenant, amount FROM ${name} c WHERE c.id > a.id + 15) l`,
              ),
          ]
        : []),
    ),
  })).query;
}

for (const warehouse of [duckdb, postgres, mysql, ...(trino.isStandIn ? [] : [trino])]) {
  describe.skipIf(warehouse.missing)(`SQL on ${warehouse.type}`, () => {
    let server: TestPorthole;
    let started;
    let connection_id: number;
    let orders: number;

    beforeAll(async () => {
      server = startPorthole({ costLimits: { [warehouse.type]: 1e7 } });
      started = await warehouse.start(server);
      const tables = {
        orders: ORDERS,
        items: ITEMS,
        own_orders: ownRows(ORDERS),
        own_items: ownRows(ITEMS),
        salaries: ORDERS,
      };
      for (const [name, rows] of Object.entries(tables)) await started.load(name, COLUMNS, rows);
      const { operator } = server;
      connection_id = await operator.create('/v1/connection', {
        name: 'Shop',
        type: warehouse.type,
        configuration: started.configuration,
      });
      const dataset = (table_name: string, more = {}) =>
        operator.create('/v1/dataset', {
          connection_id,
          schema: started.schema,
          table_name,
          ...more,
        });
      orders = await dataset('orders', {
        columns: [{ column_name: 'doubled', expression: 'amount * 2' }],
      });
      const guarded = [orders, await dataset('items')];
      await dataset('salaries', { shared: true });
      await operator.create('/v1/rowlevelsecurity', {
        name: 'Own',
        tables: guarded,
        filter_type: 'Base',
        roles: ['operator'],
        clause: 'tenant = {{ user.tenant_id }}',
      });
      await operator.create('/v1/rowlevelsecurity', {
        name: 'Support',
        tables: guarded,
        roles: ['support'],
        clause: "tenant = 'acme'",
      });
      for (const id of [
        ...guarded,
        await dataset('large_orders', { sql: 'SELECT id FROM orders WHERE amount > 8' }),
      ]) {
        await operator.put(`/v1/dataset/${id}/grants`, {
          grants: [{ permission: 'sql', tenant_id: 'acme' }],
        });
      }
    });
    afterAll(() => server.close().finally(() => started.stop()));

    const acme = () => server.tenant('acme', 'viewer');
    const post = (sql: string, more = {}, client = server.operator) =>
      client.post('/v1/sql', { connection_id, sql, ...more });
    async function run(sql: string, more = {}, client = server.operator) {
      const { body } = await post(sql, more, client);
      if (!body.result) throw new Error(`${body.message} in ${sql}`);
      return body.result;
    }
    const values = async (...args: Parameters<typeof run>) =>
      (await run(...args)).rows.map(Object.values);

    it('runs valid analytics, with keywords and semicolons inside strings', async () => {
      const sql = `-- running total
        SELECT id, 'DROP TABLE orders; --' AS note, SUM(amount) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) AS total
        FROM orders WHERE id < 3 ORDER BY id;`;
      expect(await values(sql)).toEqual(
        [0, 7, 10].map((total, id) => [id, 'DROP TABLE orders; --', total]),
      );
      expect(await run('SELECT 9007199254740993 AS id, 1 AS id')).toMatchObject({
        columns: [{ name: 'id', kind: 'number' }, { name: 'id_1' }],
        rows: [{ id: '9007199254740993', id_1: 1 }],
      });
    });

    it.each([
      'DELETE FROM orders',
      'WITH gone AS (DELETE FROM orders RETURNING id) SELECT * FROM gone',
      'SELECT 1; DROP TABLE orders',
      'COMMIT; SELECT 1',
      'SELECT * FROM orders FOR UPDATE',
      'SELECT pg_sleep(1)',
      'SELECT sleep(1)',
      "SELECT nextval('s')",
      "SELECT * FROM read_csv('notes.csv')",
      'SELECT * FROM information_schema.tables',
      'SELECT * FROM pg_stats',
      'SELECT * FROM other.main.orders',
    ])('refuses %s', async (sql) => {
      expect((await post(sql)).status).toBe(400);
    });

    it('binds parameters', async () => {
      const text = "x' OR '1' = '1";
      expect(
        await values(
          "SELECT id, '?' AS mark FROM orders WHERE id IN (?) AND tenant <> ? ORDER BY id",
          { params: [[0, 1, 2], text] },
        ),
      ).toEqual([
        [0, '?'],
        [1, '?'],
      ]);
      expect(
        await values('SELECT id FROM orders WHERE id = $1 OR tenant = $2', { params: [4, text] }),
      ).toEqual([[4]]);
      expect(
        await values("SELECT ':id' AS mark FROM orders WHERE id = :id", { params: { id: 4 } }),
      ).toEqual([[':id']]);
      expect(
        await values("SELECT 'under $50' AS price FROM orders WHERE id = ?", { params: [4] }),
      ).toEqual([['under $50']]);
      await expect(run('SELECT $2', { params: [1] })).rejects.toThrow(/\$2 has no value/);
    });

    it('groups by an expression that holds a parameter', async () => {
      // Where placeholders have no numbers, two of them are never the same expression.
      const key = /mysql|trino/.test(warehouse.type) ? '1' : 'id < $1';
      const sql = `SELECT id < $1, COUNT(*) FROM orders GROUP BY ${key} ORDER BY ${key}`;
      expect((await values(sql, { params: [4] })).map(([, count]) => count)).toEqual([20, 4]);
    });

    it.each(['', ' LIMIT 22'])(
      'caps and pages rows in their order, with "%s" of its own',
      async (limit) => {
        const page = (offset: number) =>
          run(`SELECT id FROM orders ORDER BY id DESC${limit}`, { limit: 2, offset });
        expect(await page(2)).toMatchObject({
          rows: [{ id: 21 }, { id: 20 }],
          row_count: 2,
          truncated: true,
        });
        expect(await page(limit ? 20 : 22)).toMatchObject({ row_count: 2, truncated: false });
      },
    );

    const huge = (count: number) =>
      `SELECT SUM(${Array.from({ length: count }, (_, at) => `t${at}.id`).join(' + ')}) FROM ${Array.from({ length: count }, (_, at) => `orders t${at}`).join(', ')}`;

    // Trino counts the bytes that are read, which a join does not multiply.
    it.skipIf(warehouse === trino)(
      'estimates a cost, and refuses what is over the limit before it runs',
      async () => {
        const { estimate, rows } = await run(huge(9), { dry_run: true });
        expect([estimate.cost > 1e7, estimate.limit, rows]).toEqual([true, 1e7, []]);
        expect(
          (await run('SELECT * FROM orders WHERE id = $1', { dry_run: true, params: [1] })).estimate
            .cost,
        ).toBeLessThan(1e4);
        expect((await post(huge(9))).body.code).toBe('too_costly');
      },
    );

    it('cancels at its timeout', async () => {
      const unlimited = startPorthole({ dataDir: server.dataDir });
      onTestFinished(() => unlimited.close());
      expect(await post(huge(9), { timeout: 0.3 }, unlimited.operator)).toMatchObject({
        status: 504,
        body: { code: 'timeout' },
      });
    });

    it('gives a tenant only granted datasets, under their rules', async () => {
      expect(await values('SELECT COUNT(*), MAX(doubled) FROM orders', {}, acme())).toEqual([
        [8, 20],
      ]);
      expect(await values('SELECT id FROM large_orders ORDER BY id', {}, acme())).toEqual([
        [3],
        [6],
      ]);
      for (const name of ['salaries', 'own_orders', 'missing']) {
        expect((await post(`SELECT * FROM ${name}`, {}, acme())).body.message).toBe(
          `There is no table "${name}" that you may query.`,
        );
      }
      expect((await post('SELECT 1', {}, server.tenant('globex'))).status).toBe(403);
      const minted = await server.operator.post('/v1/security/guest_token', {
        user: {},
        resources: [{ type: 'dataset', id: orders }],
        rls: [],
      });
      expect((await post('SELECT 1', {}, server.withToken(minted.body.token))).status).toBe(403);
    });

    it('compares an attribute with a numeric column only if it is a number', async () => {
      const rule = await server.operator.create('/v1/rowlevelsecurity', {
        name: 'Numbered',
        tables: [orders],
        roles: ['numbered'],
        clause: 'id IN ({{ user.order }}) OR {{ user.other }} = amount',
      });
      onTestFinished(() => server.operator.delete(`/v1/rowlevelsecurity/${rule}`));
      const seenBy = async (order, other = '99') => {
        const claims = {
          sub: 'n',
          operator: true,
          roles: ['admin', 'numbered'],
          attributes: { order, other },
        };
        const { body } = await post('SELECT id FROM orders', {}, server.as(claims));
        return body.result?.rows ?? body.message;
      };
      expect(await seenBy('7')).toEqual([{ id: 7 }]);
      for (const given of [['7f3a'], [['8', 'acme']], ['7', '7-trial']])
        expect(await seenBy(...given)).toMatch(/is not a number/);
      expect(await seenBy(2 ** 53 + 2)).toMatch(/Send it as text/);
    });

    it('keeps every digit of a number in a filter or a parameter', async () => {
      const sql = 'SELECT 9007199254740992 AS id UNION ALL SELECT 9007199254740993';
      const id = await server.operator.create('/v1/dataset', {
        connection_id,
        table_name: 'long_ids',
        sql,
      });
      onTestFinished(() => server.operator.delete(`/v1/dataset/${id}`));
      const chart = await server.operator.post(
        '/v1/chart/data',
        `{"datasource":{"id":${id}},"queries":[{"columns":["id"],"filters":[{"col":"id","op":"==","val":9007199254740993}]}]}`,
      );
      const value = warehouse === trino ? 'CAST($1 AS BIGINT)' : '$1';
      const raw = await server.operator.post(
        '/v1/sql',
        `{"sql":"SELECT id FROM long_ids WHERE id = ${value}","params":[9007199254740993]}`,
      );
      const exact = [{ id: '9007199254740993' }];
      expect([chart.body.result[0].data, raw.body.result.rows]).toEqual([exact, exact]);
    });

    it("repairs a model's SQL from the warehouse's error, and cuts a long answer for a client", async () => {
      const model = await startModel();
      const asking = startPorthole({
        dataDir: server.dataDir,
        model: { provider: 'openai', name: 'any', baseUrl: model.url, apiKey: model.apiKey },
        mcp: { maxResponseTokens: 500 },
      });
      onTestFinished(() => asking.close().finally(model.stop));
      model.replies.push(
        { sql: 'SELECT price FROM orders' },
        { sql: 'SELECT COUNT(*) AS n FROM orders' },
      );
      const { body } = await asking
        .tenant('acme', 'viewer')
        .post('/v1/ask', { question: 'How many?' });
      expect(body.result).toMatchObject({ attempts: 2, rows: [{ n: 8 }] });
      const { call } = await connectMcp(asking);
      const cut = await call('run_query', { sql: 'SELECT a.id, b.tenant FROM orders a, orders b' });
      expect([cut.truncated, cut.rows.length < 576]).toEqual([true, true]);
    });

    it('lists the tables that each may name', async () => {
      const names = async (client) =>
        (await client.get('/v1/sql/tables')).body.result.map(({ name }) => name).toSorted();
      expect(await names(acme())).toEqual(['items', 'large_orders', 'orders']);
      expect(await names(server.operator)).toEqual([
        'items',
        'large_orders',
        'orders',
        'own_items',
        'own_orders',
        'salaries',
      ]);
      expect((await acme().get('/v1/sql/databases')).body.result).toEqual([
        {
          id: connection_id,
          name: `Shared data ${connection_id}`,
          type: warehouse.type,
          is_whole: false,
        },
      ]);
    });

    it('answers a restricted user as a database of only their rows would', async () => {
      const unlimited = startPorthole({ dataDir: server.dataDir });
      onTestFinished(() => unlimited.close());
      const restricted = [
        unlimited.tenant('acme', 'viewer'),
        unlimited.as({ sub: 'helper', operator: true, roles: ['admin', 'support'] }),
      ];
      const sorted = async (sql: string, client) =>
        (await values(sql, { limit: 100_000 }, client)).map(String).toSorted();
      let rows = 0;
      await fc.assert(
        fc.asyncProperty(
          nestedQueries(warehouse !== mysql),
          fc.constantFrom(...restricted),
          async (sql, client) => {
            // MariaDB loses sight of some nested CTEs. It must then find no table in their place.
            const lost = (error: Error) => {
              if (warehouse === mysql && isMariaDb && /No database selected/.test(error.message))
                return [];
              throw error;
            };
            const expected = await sorted(sql.replaceAll('@', 'own_'), unlimited.operator).catch(
              lost,
            );
            expect(await sorted(sql.replaceAll('@', ''), client).catch(lost)).toEqual(expected);
            rows += expected.length;
          },
        ),
        { seed: 5, numRuns: 40, endOnFailure: true },
      );
      expect(rows).toBeGreaterThan(200);
    }, 180_000);
  });
}
