import { writeDuckDbFile } from '../support/duckdb-file.ts';
import type { TestPorthole } from '../support/harness.ts';
import { tableSql } from '../support/table-sql.ts';

export const warehouse = {
  type: 'duckdb',
  async start(server: TestPorthole) {
    const write = (sql: string) => writeDuckDbFile(server, 'suite.duckdb', sql);
    await write('CREATE SCHEMA shop');
    return {
      configuration: { database: 'suite.duckdb' },
      schema: 'shop',
      load: (table, columns, rows) => write(tableSql('shop', table, columns, rows).join(';')),
      stop: () => Promise.resolve(),
    };
  },
};
