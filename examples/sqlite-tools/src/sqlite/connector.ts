import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import {
  ConnectorError,
  defineConnector,
  dynamicField,
  z,
  type Session,
} from '@porthole/extension-kit/server';
import { sqliteDialect } from './dialect.ts';
import { kindOf, query } from './query.ts';

const TABLES = `SELECT name, type FROM sqlite_schema
  WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*' AND INSTR(LOWER(name), LOWER(?))
  ORDER BY name`;

async function listFiles(folder: string): Promise<string[]> {
  return (await readdir(folder)).filter((name) => /^[^.].*\.sqlite3?$/i.test(name));
}

function sessionOf(path: string): Session {
  async function pairs(sql: string, value: string, signal: AbortSignal): Promise<string[][]> {
    const [first, second] = (await query(path, { sql, params: [value] }, signal)).columns;
    return first!.values.map((name, row) => [String(name), String(second!.values[row])]);
  }
  return {
    query: (statement, signal) => query(path, statement, signal),
    async listTables({ schema = 'main', search = '', limit, offset }, signal) {
      const all = schema === 'main' ? await pairs(TABLES, search, signal) : [];
      const tables = all
        .slice(offset, offset + limit)
        .map(([name = '', type]) => ({ schema, name, type: type as 'table' | 'view' }));
      return { count: all.length, tables };
    },
    async listColumns(table, signal) {
      const found = await pairs('SELECT name, type FROM pragma_table_info(?)', table.name, signal);
      if (found.length === 0)
        throw new ConnectorError('not_found', `There is no table "${table.name}".`);
      return found.map(([name = '', type = '']) => ({ name, type, kind: kindOf(type) }));
    },
    // Each statement opens the file anew, so there is nothing to lose or close.
    isOpen: () => true,
    close: () => Promise.resolve(),
  };
}

export const sqlite = defineConnector({
  type: 'sqlite',
  name: 'SQLite',
  description: 'A SQLite file on the server, opened read-only.',
  configuration: z.object({
    file: dynamicField(
      z
        .string()
        .min(1)
        .meta({ title: 'File', description: "A .sqlite file in the server's warehouses folder." }),
      { dependsOn: [], options: ({ warehousesDir }) => listFiles(warehousesDir) },
    ),
  }),
  credentials: [],
  sessionScope: ['file'],
  readsLocalFiles: true,
  dialect: sqliteDialect,
  async connect({ file = '' }, { warehousesDir }) {
    // Only a listed name opens, so no path leads out of the folder.
    if ((await listFiles(warehousesDir)).includes(file))
      return sessionOf(join(warehousesDir, file));
    const message = `The server's warehouses folder has no SQLite file named "${file}".`;
    throw new ConnectorError('not_found', message, { field: 'file' });
  },
  async test(session, _configuration, signal) {
    await session.listTables({ limit: 1, offset: 0 }, signal);
  },
});
