import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPorthole } from '@porthole/server';
import { runDuckDb } from '@porthole/test-support/flights';
import { Transport } from '../../src/index.ts';

const TABLES = `
  CREATE TABLE orders (id BIGINT, ordered_at TIMESTAMP, segment VARCHAR, amount DECIMAL(30, 2));
  INSERT INTO orders VALUES
    (9007199254740993, '2024-01-15 10:00:00.250', 'retail', 12345678901234567890.12),
    (2, '2024-02-01 00:00:00', NULL, 20.25);
  CREATE SCHEMA archive; CREATE TABLE archive.old AS SELECT 7 AS n;
  CREATE TABLE numbers AS SELECT n, repeat('x', 60) AS filler FROM range(2500) t(n);
  ${Array.from({ length: 40 }, (_, at) => `CREATE TABLE spare_${at} (id INTEGER);`).join('')}`;

/** The real server with two connections. A token is the name of a role, and any other has expired. */
export async function startSqlServer(options = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'porthole-sql-'));
  mkdirSync(join(dataDir, 'warehouses'));
  await runDuckDb(join(dataDir, 'warehouses/shop.duckdb'), TABLES);
  await runDuckDb(join(dataDir, 'warehouses/other.duckdb'), 'CREATE TABLE notes (text VARCHAR)');
  const porthole = createPorthole({
    ...options,
    dataDir,
    auth({ headers }) {
      const role = /^Bearer (admin|viewer)$/.exec(headers.get('authorization'))?.[1];
      return role ? { sub: role, roles: [role], operator: true } : null;
    },
  });
  const requests = [];
  const transportOf = (...tokens) =>
    new Transport({
      url: 'http://localhost/api',
      getToken: () => (tokens.length > 1 ? tokens.shift() : tokens[0]),
      fetch(address, init) {
        requests.push({ path: new URL(address).pathname, signal: init.signal });
        return porthole.fetch(new Request(address, init));
      },
    });
  const admin = transportOf('admin');
  for (const name of ['shop', 'other']) {
    const configuration = { database: `${name}.duckdb`, schema: 'main' };
    await admin.request('POST', '/v1/connection', {
      body: { name, type: 'duckdb', configuration },
    });
  }
  const open = { database: 'other.duckdb', allow_changing_database: true };
  await admin.request('PUT', '/v1/connection/2', {
    body: { name: 'other', type: 'duckdb', configuration: open },
  });
  async function close() {
    await porthole.close();
    rmSync(dataDir, { recursive: true });
  }
  return { porthole, admin, transportOf, requests, close };
}
