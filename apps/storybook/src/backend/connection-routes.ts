import type { Connection, ConnectorSummary, FormSchema, FormValues } from '@porthole/react';
import type { Routes } from './fake-fetch.ts';
import { backend } from './look-ups.ts';
import { dynamic, stored, warehouseSchema } from './warehouse-schema.ts';

const connectors: ConnectorSummary[] = [
  { type: 'snowflake', name: 'Snowflake', description: 'With a password, key pair or token.' },
  { type: 'duckdb', name: 'DuckDB', description: 'A database file on the server.' },
];

const duckdbSchema: FormSchema = {
  type: 'object',
  properties: { file: dynamic('File', []) },
  required: ['file'],
};

const runtimeSchema: FormSchema = {
  type: 'object',
  properties: { database: dynamic('Database', []), schema: dynamic('Schema', ['database']) },
  required: ['database', 'schema'],
};

export const connection: Connection = {
  id: 1,
  name: 'Sales warehouse',
  type: 'snowflake',
  configuration: stored,
  cache_timeout: null,
  tenant_id: null,
  owner: 'admin',
  can_edit: true,
  created_on: '2026-01-05T09:00:00Z',
  changed_on: '2026-01-05T09:00:00Z',
};

const files = { file: () => ({ enum: ['flights.duckdb', 'shop.duckdb'] }) };

/** A server on which everything works. A story replaces the routes that it is about. */
export const connectionRoutes: Routes = {
  'GET /v1/connector': () => ({ count: connectors.length, result: connectors }),
  'GET /v1/connection/1': () => ({ result: connection }),
  'PUT /v1/connection/1': () => ({ result: connection }),
  'POST /v1/connection': ({ body }) => ({ id: 1, result: { ...connection, ...body } }),
  'POST /v1/connection/test': () => ({ result: { ok: true, duration_ms: 184 } }),
  'POST /schema/configuration': ({ body, query }) =>
    backend(files, query.type === 'duckdb' ? duckdbSchema : warehouseSchema)(body, {}),
  'POST /schema/runtime': ({ body }) =>
    backend({}, runtimeSchema)(body.runtime_data as FormValues, {}),
};
