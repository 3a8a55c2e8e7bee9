import { startGatedWarehouse } from '@porthole/test-support/gated-postgres';
import type { TestClient } from './harness.ts';

/** A warehouse whose queries can be held, and a way to make datasets on it. */
export async function startGatedPostgres() {
  const postgres = await startGatedWarehouse();
  const { configuration } = postgres;
  return {
    ...postgres,
    async datasetOn(
      client: TestClient,
      table_name: string,
      dataset: object = {},
      connection: object = {},
    ) {
      const connectionId = await client.create('/v1/connection', {
        name: crypto.randomUUID(),
        type: 'postgres',
        configuration,
        ...connection,
      });
      const id = await client.create('/v1/dataset', {
        connection_id: connectionId,
        table_name,
        ...dataset,
      });
      return { id, connectionId };
    },
  };
}
export type GatedPostgres = Awaited<ReturnType<typeof startGatedPostgres>>;

/** Requests with different limits share nothing. */
export const stampRequest = (id: number, row_limit = 1, rest: object = {}) => ({
  datasource: { id, type: 'table' },
  queries: [{ columns: ['stamp'], row_limit }],
  ...rest,
});
