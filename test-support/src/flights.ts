// US flights of 2001, from the Bureau of Transportation Statistics by way of vega-datasets.
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DuckDBInstance } from '@duckdb/node-api';
import type { TestPostgres } from './postgres.ts';

const DATA = fileURLToPath(new URL('../node_modules/vega-datasets/data/', import.meta.url));
const ALL_ROWS = 3_000_000;
const OFFLINE = { autoinstall_known_extensions: 'false', autoload_known_extensions: 'false' };

const COLUMNS = {
  flights: 'date timestamp, delay integer, distance integer, origin text, destination text',
  airports:
    'iata text, name text, city text, state text, country text, latitude double precision, longitude double precision',
};

/** Every nth flight, so that a small table still spans all the months. */
function loadSql(rows: number): string {
  const step = Math.max(1, Math.floor(ALL_ROWS / rows));
  return `CREATE TABLE flights (${COLUMNS.flights}); CREATE TABLE airports (${COLUMNS.airports});
    INSERT INTO flights SELECT date, delay, distance, origin, destination
      FROM read_parquet('${DATA}flights-3m.parquet', file_row_number = true)
      WHERE file_row_number % ${step} = 0 ORDER BY file_row_number LIMIT ${rows};
    INSERT INTO airports FROM read_csv('${DATA}airports.csv');`;
}

export async function runDuckDb(path: string, sql: string): Promise<Record<string, unknown>[]> {
  const instance = await DuckDBInstance.create(path, OFFLINE);
  const connection = await instance.connect();
  try {
    return (await connection.runAndReadAll(sql)).getRowObjectsJS();
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

export async function writeFlightsDuckDb(path: string, { rows = 20_000 } = {}): Promise<void> {
  await runDuckDb(path, loadSql(rows));
}

/** Makes the database and the schema if they are missing. */
export async function loadFlightsIntoPostgres(
  postgres: TestPostgres,
  { database = 'flights', schema = 'public', rows = 20_000 } = {},
): Promise<void> {
  const existing = await postgres.sql(`SELECT 1 FROM pg_database WHERE datname = '${database}'`);
  if (existing.length === 0) await postgres.sql(`CREATE DATABASE "${database}"`);
  await postgres.sql(`CREATE SCHEMA IF NOT EXISTS "${schema}"`, database);

  const folder = mkdtempSync(join(tmpdir(), 'porthole-flights-'));
  try {
    chmodSync(folder, 0o755);
    const copies = Object.keys(COLUMNS).map(
      (table) => `COPY ${table} TO '${join(folder, table)}' (FORMAT csv);`,
    );
    await runDuckDb(':memory:', loadSql(rows) + copies.join(''));
    for (const [table, columns] of Object.entries(COLUMNS)) {
      const name = `"${schema}".${table}`;
      chmodSync(join(folder, table), 0o644);
      await postgres.sql(
        `CREATE TABLE ${name} (${columns}); COPY ${name} FROM '${join(folder, table)}' CSV HEADER; ANALYZE ${name}`,
        database,
      );
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
