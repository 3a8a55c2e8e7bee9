import { requestOf } from './duckdb-file.ts';
import { startPorthole } from './harness.ts';
import { TABLES } from './suite-data.ts';

export const sql = (sqlExpression: string, label = sqlExpression) => ({
  expressionType: 'SQL',
  sqlExpression,
  label,
});
export const simple = (aggregate: string, column_name: string) => ({
  expressionType: 'SIMPLE',
  aggregate,
  column: { column_name },
});

/** A Porthole connected to one of `test/warehouses/`, which holds the suite's tables. */
export async function loadWarehouse(warehouse) {
  const server = startPorthole();
  const started = await warehouse.start(server);
  const stop = () => server.close().finally(() => started.stop());
  try {
    for (const table of TABLES) await started.load(...table);
    const { configuration, schema } = started;
    const connection_id = await server.operator.create('/v1/connection', {
      name: 'Suite',
      type: warehouse.type,
      configuration,
    });
    const dataset = (table_name: string, more = {}) =>
      server.operator.create('/v1/dataset', { connection_id, schema, table_name, ...more });
    const rowsOf = async (
      id: number,
      query: object,
      more = {},
      client = server.operator,
    ): Promise<unknown[][]> => {
      const { status, body, text } = await client.post('/v1/chart/data', {
        ...requestOf(id, query),
        ...more,
      });
      if (status !== 200) throw new Error(`${status} ${text} for ${JSON.stringify(query)}`);
      const [{ data, colnames }] = body.result;
      return data.map((row) => colnames.map((name) => row[name]));
    };
    return { server, connection_id, schema, dataset, rowsOf, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
export type LoadedWarehouse = Awaited<ReturnType<typeof loadWarehouse>>;
