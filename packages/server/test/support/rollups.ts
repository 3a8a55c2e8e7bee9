import { vi } from 'vitest';
import { requestOf } from './duckdb-file.ts';
import type { TestClient } from './harness.ts';

/** A dataset's rollups, once none is waiting or being built. */
export function settledRollups(client: TestClient, id: number, isEnough = (_all) => true) {
  return vi.waitUntil(
    async () => {
      const { result } = (await client.get(`/v1/dataset/${id}/rollups`)).body;
      return (
        result.every(({ state }) => !/waiting|building|stale/.test(state)) &&
        isEnough(result) &&
        result
      );
    },
    { timeout: 25_000, interval: 15 },
  );
}

let limit = 10_000;

/** One query's result, with a row limit that the cache has never seen unless the query sets one. */
export async function askAnew(client: TestClient, id: number, query: object, more = {}) {
  const { body } = await client.post('/v1/chart/data', {
    ...requestOf(id, { row_limit: limit++, ...query }),
    ...more,
  });
  if (!body.result) throw new Error(`${body.message} for ${JSON.stringify(query)}`);
  return body.result[0];
}
