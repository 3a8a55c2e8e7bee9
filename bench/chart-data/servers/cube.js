import { once } from 'node:events';
import { createRequire } from 'node:module';

const SCHEMA = `cube('Sales', {
  sql: 'SELECT * FROM few_sales',
  refreshKey: { every: '1 hour' },
  measures: { total: { type: 'sum', sql: 'amount' }, count: { type: 'count' } },
  dimensions: { region: { type: 'string', sql: 'region' } },
});`;

process.once('disconnect', () => process.exit());
const [{ secret, database }] = await once(process, 'message');
process.env.CUBEJS_TELEMETRY = 'false';
const require = createRequire(import.meta.url);
const { CubejsServerCore } = require('@cubejs-backend/server-core');
const PostgresDriver = require('@cubejs-backend/postgres-driver');
const express = require('express');

const core = new CubejsServerCore({
  apiSecret: secret,
  telemetry: false,
  devServer: false,
  scheduledRefreshTimer: false,
  cacheAndQueueDriver: 'memory',
  dbType: 'postgres',
  driverFactory: () => new PostgresDriver(database),
  logger: () => undefined,
  repositoryFactory: () => ({
    localPath: () => import.meta.dirname,
    dataSchemaFiles: () => Promise.resolve([{ fileName: 'Sales.js', content: SCHEMA }]),
  }),
});
const app = express().use(express.json());
await core.initApp(app);
const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
