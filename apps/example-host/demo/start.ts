// `npm run example`: the example product, and beside it a Porthole API on an origin of its own.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { launch } from '@porthole/server/launcher';
import { createHostApp } from '../server/host-app.ts';

async function start(): Promise<void> {
  // The product listens first, because the API must be told its origin.
  const server = createServer().listen(Number(process.env.PORT || 4000), '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://localhost:${(server.address() as AddressInfo).port}`;

  const secret = randomBytes(32).toString('base64url');
  const api = await launch({
    port: 0,
    env: {
      PORTHOLE_DATA_DIR: process.env.PORTHOLE_DATA_DIR || '.porthole/example',
      PORTHOLE_JWT_SECRET: secret,
      PORTHOLE_ALLOWED_ORIGINS: origin,
      // So that the tenant can try a database on this machine.
      PORTHOLE_TENANT_HOSTS: process.env.PORTHOLE_TENANT_HOSTS || 'localhost,127.0.0.1',
    },
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => void api.close().finally(() => process.exit()));
  }

  const tokenSeconds = Number(process.env.TOKEN_SECONDS || 600);
  const app = await createHostApp(origin, { url: `${api.url}/api`, secret, tokenSeconds });
  server.on('request', getRequestListener(app.fetch));
  console.log(`Open the example at ${origin}`);
}

await start().catch((error: NodeJS.ErrnoException) => {
  console.error(error.message + (error.code === 'EADDRINUSE' ? '. Set PORT to another port.' : ''));
  process.exit(1);
});
