import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { signToken, type TestPorthole } from './harness.ts';

/** Real HTTP, for what depends on a client hanging up or a response breaking. */
export async function overHttp({ porthole }: TestPorthole) {
  const listener = getRequestListener(porthole.fetch, { overrideGlobalObjects: false });
  const server = createServer((request, response) => void listener(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api/v1/chart/data`;
  const token = await signToken({ sub: 'operator', roles: ['admin'], operator: true });
  return {
    ask: (request: object, signal?: AbortSignal) =>
      fetch(url, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
        body: JSON.stringify(request),
        signal,
      }),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
