import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPorthole } from '@porthole/server';
import { runDuckDb } from '@porthole/test-support/flights';
import { Transport } from '../../src/index.ts';

const ORDERS = `
  CREATE TABLE orders (id INTEGER, ordered_at TIMESTAMP, segment VARCHAR, amount DECIMAL(12, 2), paid BOOLEAN);
  INSERT INTO orders VALUES
    (1, '2024-01-15 10:00:00', 'retail', 10.50, true),
    (2, '2024-01-31 23:59:59', 'trade', 20.25, false),
    (3, '2024-02-01 00:00:00', 'retail', 30.00, true),
    (4, '2024-02-29 12:00:00', NULL, 400.00, NULL),
    (5, '2024-03-10 08:30:00', 'O''Brien; --', 500.00, true)`;

/** The real server, with a dataset of five orders. */
export async function startShop() {
  const dataDir = mkdtempSync(join(tmpdir(), 'porthole-explorer-'));
  mkdirSync(join(dataDir, 'warehouses'));
  await runDuckDb(join(dataDir, 'warehouses/shop.duckdb'), ORDERS);
  const porthole = createPorthole({
    dataDir,
    auth({ headers }) {
      const role = headers.get('x-role');
      return { sub: role, roles: [role], operator: true };
    },
  });
  const transportOf = ({ role, token }) =>
    new Transport({
      url: 'http://localhost/api',
      getToken: token && (() => token),
      fetch(address, init) {
        const request = new Request(address, init);
        request.headers.set('origin', 'http://localhost');
        if (role) request.headers.set('x-role', role);
        return porthole.fetch(request);
      },
    });
  const post = (path, body) => transportOf({ role: 'admin' }).request('POST', path, { body });
  const configuration = { database: 'shop.duckdb', schema: 'main' };
  const connection = await post('/v1/connection', { name: 'Shop', type: 'duckdb', configuration });
  const dataset = await post('/v1/dataset', { connection_id: connection.id, table_name: 'orders' });
  async function close() {
    await porthole.close();
    rmSync(dataDir, { recursive: true });
  }
  return { datasetId: dataset.id, transportOf, post, close };
}
