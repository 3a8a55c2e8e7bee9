import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ConnectorError } from '../contract/connector-error.ts';

/** The DuckDB files in the warehouses folder. */
export async function listFiles(warehousesDir: string): Promise<string[]> {
  const entries = await readdir(warehousesDir, { withFileTypes: true });
  return entries
    .filter((entry) => !entry.isDirectory() && /^[^.].*\.(duckdb|ddb|db)$/i.test(entry.name))
    .map((entry) => entry.name);
}

/** Only a listed name opens, so no path leads out of the folder. */
export async function findFile(warehousesDir: string, name: string): Promise<string> {
  if ((await listFiles(warehousesDir)).includes(name)) return join(warehousesDir, name);
  const message = `The server's warehouses folder has no DuckDB file named "${name}".`;
  throw new ConnectorError('not_found', message, { field: 'database' });
}
