import type { TestPostgres } from '@porthole/test-support/postgres';
import type { Section } from '../harness/figures.ts';
import { post } from '../harness/load.ts';
import { launchPorthole, postgresConnection } from '../harness/porthole.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';

const ROUNDS = 60;
const sql = 'SELECT id, region FROM slow_sales ORDER BY id';

export async function measureMcp(postgres: TestPostgres): Promise<Section> {
  await postgres.sql(`CREATE VIEW slow_sales AS SELECT id, 'Region ' || id AS region
    FROM generate_series(1, 100) AS id WHERE (SELECT pg_sleep(0.05)::text) = ''`);
  await using porthole = await launchPorthole();
  const id = await porthole.create('connection', postgresConnection(postgres));
  const call = { name: 'run_query', arguments: { database_id: id, sql } };
  const requests = {
    rest: { path: '/api/v1/sql', body: JSON.stringify({ connection_id: id, sql }) },
    mcp: {
      path: '/mcp',
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: call }),
    },
  };
  const times = await inTurns(['rest', 'mcp'] as const, ROUNDS, async (name) => {
    const start = performance.now();
    const text = await post({ port: porthole.port, ...requests[name] }, porthole.admin);
    if (!text.includes('"row_count":100')) throw new Error(`Unexpected answer: ${text}`);
    return performance.now() - start;
  });
  return {
    title: 'A query of 50 ms',
    figures: [
      summarize('REST', times.rest, 'ms'),
      summarize('MCP', times.mcp, 'ms'),
      {
        name: 'MCP to REST',
        value: median(times.mcp) / median(times.rest),
        unit: '×',
        target: { atMost: 1.2 },
      },
    ],
  };
}
