import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { onTestFinished } from 'vitest';
import { signToken, type TestPorthole } from './harness.ts';

export const OPERATOR = { sub: 'operator', roles: ['admin'], operator: true };

/** The official client, over HTTP, as one caller. */
export async function connectMcp(
  { porthole }: TestPorthole,
  claimsOrToken: object | string = OPERATOR,
) {
  const token = typeof claimsOrToken === 'string' ? claimsOrToken : await signToken(claimsOrToken);
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(
    new StreamableHTTPClientTransport(new URL('http://localhost/api/mcp'), {
      fetch: (url, init) => porthole.fetch(new Request(url, init)),
      requestInit: { headers: { authorization: `Bearer ${token}` } },
    }),
  );
  onTestFinished(() => client.close());
  return {
    client,
    names: async () => (await client.listTools()).tools.map(({ name }) => name),
    call: async (name: string, input = {}) =>
      (await client.callTool({ name, arguments: input })).structuredContent,
  };
}
