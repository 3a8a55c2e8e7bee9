import { afterAll, expect, it } from 'vitest';
import type { AuditRecord } from '../src/index.ts';
import { startPorthole } from './support/harness.ts';
import { connectMcp } from './support/mcp.ts';

const records: AuditRecord[] = [];
const server = startPorthole({ audit: (record) => records.push(record) });
afterAll(() => server.close());

it('goes by the route, whatever a key in its path is called', async () => {
  const storage = '/v1/extensions/porthole/query-history/storage/persistent/user';
  for (const key of ['mcp', 'logout', 'data']) {
    await server.operator.put(`${storage}/${key}`, { value: 1 });
    await server.operator.get(`${storage}/${key}`);
  }
  expect(records.splice(0).map(({ type }) => type)).toEqual(['change', 'change', 'change']);
});

it('records a refused MCP resource or prompt', async () => {
  const { client } = await connectMcp(server, { sub: 'ann', tenant_id: 'acme', roles: [] });
  await expect(client.readResource({ uri: 'porthole://dataset/7' })).rejects.toThrow('viewer');
  await expect(
    client.getPrompt({ name: 'analyze_dataset', arguments: { dataset_id: '7' } }),
  ).rejects.toThrow('query_dataset');
  expect(records.splice(0)).toMatchObject([
    { type: 'refusal', user: 'ann', action: 'resources/read', outcome: 'forbidden' },
    { type: 'refusal', user: 'ann', action: 'prompts/get' },
  ]);
});
