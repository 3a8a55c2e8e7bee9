import type { TestPostgres } from '@porthole/test-support/postgres';
import { launchPorthole, postgresConnection, type Launched } from '../harness/porthole.ts';

const TOTAL = {
  expressionType: 'SIMPLE',
  aggregate: 'SUM',
  column: { column_name: 'amount' },
  label: 'total',
};
export const BY_REGION = { columns: ['region'], metrics: [TOTAL, 'count'] };

export interface Served extends Launched {
  /** The body of a request on the table. */
  bodyOf(query: object, rest?: object): string;
}

/** The launcher with its defaults, and one dataset that viewers may read. */
export async function startPorthole(warehouse: TestPostgres, table_name: string): Promise<Served> {
  await using stack = new AsyncDisposableStack();
  const porthole = stack.use(await launchPorthole());
  const connection_id = await porthole.create('connection', postgresConnection(warehouse));
  const id = await porthole.create('dataset', { connection_id, table_name });
  stack.move();
  return {
    ...porthole,
    bodyOf: (query, rest) =>
      JSON.stringify({ datasource: { id, type: 'table' }, queries: [query], ...rest }),
  };
}
