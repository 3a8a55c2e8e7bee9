import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { axisOf, requestOf, writeDuckDbFile } from './support/duckdb-file.ts';
import { startPorthole } from './support/harness.ts';

const TENANTS = ['acme', 'Acme', "o'brien"];

const simple = (aggregate: string, column_name: string) => ({
  expressionType: 'SIMPLE',
  aggregate,
  column: { column_name },
});
const sql = (sqlExpression: string) => ({ expressionType: 'SQL', sqlExpression });

const filter = fc.oneof(
  fc.record({
    col: fc.constant('tenant'),
    op: fc.constantFrom('==', '!=', 'IN', 'NOT IN', 'ILIKE', 'REGEX'),
    val: fc.constantFrom(...TENANTS, '%'),
  }),
  fc.record({
    col: fc.constantFrom('amount', sql('amount % 7')),
    op: fc.constantFrom('>', '<=', '!='),
    val: fc.nat(50),
  }),
  fc.record({ col: fc.constant('kind'), op: fc.constantFrom('IS NULL', 'IS NOT NULL') }),
);
const query = fc
  .record({
    columns: fc.subarray(['tenant', 'kind', axisOf('at', 'P1M')]),
    metrics: fc.subarray(
      [
        'count',
        simple('SUM', 'amount'),
        simple('COUNT_DISTINCT', 'tenant'),
        sql('MAX(amount) - MIN(amount)'),
      ],
      { minLength: 1 },
    ),
    filters: fc.array(filter, { maxLength: 2 }),
    extras: fc.record({
      where: fc.constantFrom('', "1 = 1 OR tenant = 'acme'", 'amount > 20 OR TRUE'),
      having: fc.constantFrom('', 'COUNT(*) > 1 OR TRUE'),
    }),
    series_limit: fc.nat(2),
    group_others_when_limit_reached: fc.boolean(),
    time_offsets: fc.subarray(['1 month ago']),
    result_type: fc.constantFrom('full', 'full', 'results', 'drill_detail'),
  })
  .map((one) => ({
    ...one,
    series_columns: one.columns.filter((column) => typeof column === 'string'),
    orderby: [[one.metrics[0], false]],
    granularity: 'at',
    time_range: '2024-02-01 : 2024-05-01',
  }));

it('gives each tenant what a table of only its rows would, cached or not', async () => {
  const server = startPorthole();
  onTestFinished(() => server.close());
  const list = TENANTS.map((tenant) => `'${tenant.replace("'", "''")}'`);
  await writeDuckDbFile(
    server,
    'mixed.duckdb',
    `
    CREATE TABLE everyone AS SELECT n AS id, [${list.join()}, NULL][1 + (hash(n) % 4)::INT] AS tenant, ['a', 'b', 'c', NULL][1 + n % 4] AS kind,
      DATE '2024-01-01' + (n % 150)::INT AS "at", (hash(n + 1) % 100)::INT AS amount FROM range(400) AS numbers (n);
    ${list.map((tenant, index) => `CREATE TABLE only_${index} AS FROM everyone WHERE tenant = ${tenant};`).join('')}`,
  );
  const { operator } = server;
  const connection_id = await operator.create('/v1/connection', {
    name: 'Mixed',
    type: 'duckdb',
    configuration: { database: 'mixed.duckdb', schema: 'main' },
  });
  const dataset = (table_name: string, text?: string) =>
    operator.create('/v1/dataset', { connection_id, table_name, sql: text });
  const guarded = [
    await dataset('everyone'),
    await dataset('virtual', 'SELECT a.* FROM everyone a JOIN everyone b USING (id)'),
  ];
  const alone = await Promise.all(TENANTS.map((_, index) => dataset(`only_${index}`)));
  await operator.create('/v1/rowlevelsecurity', {
    name: 'Own',
    tables: [guarded[0]],
    clause: 'tenant = {{ user.tenant_id }}',
  });
  for (const id of guarded)
    await operator.put(`/v1/dataset/${id}/grants`, {
      grants: [{ permission: 'sql', all_tenants: true }],
    });

  const answer = async (client, id: number, asked) => {
    const { body, text } = await client.post('/v1/chart/data', requestOf(id, asked));
    if (!body.result) throw new Error(text);
    return body.result[0];
  };
  const seen = { rows: 0, hits: 0 };
  await fc.assert(
    fc.asyncProperty(
      query,
      fc.constantFrom(...guarded),
      fc.array(fc.nat(2), { minLength: 3, maxLength: 4 }),
      async (asked, id, askers) => {
        for (const index of askers) {
          const { data, acceleration } = await answer(
            server.tenant(TENANTS[index]!, 'viewer'),
            id,
            asked,
          );
          expect(data).toEqual((await answer(operator, alone[index]!, asked)).data);
          seen.rows += data.length;
          seen.hits += Number(acceleration.source === 'cache');
        }
      },
    ),
    { seed: 20_240_229, numRuns: 50 },
  );
  expect([seen.rows > 500, seen.hits > 20]).toEqual([true, true]);
});
