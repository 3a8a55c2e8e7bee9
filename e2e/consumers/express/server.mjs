import { getRequestListener } from '@hono/node-server';
import { createPorthole } from '@porthole/server';
import express from 'express';

const porthole = createPorthole({
  // Everyone is this user. Put your own sign-in here before you deploy.
  auth: () => ({ sub: 'demo', tenant_id: 'acme', roles: ['editor'] }),
});

const app = express();
// Ahead of any body parser, since Porthole reads the body itself.
app.all('/api/{*path}', getRequestListener(porthole.fetch, { overrideGlobalObjects: false }));
app.use(express.static('public'));

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', () => {
  console.log(`Listening at http://127.0.0.1:${server.address().port}`);
});
