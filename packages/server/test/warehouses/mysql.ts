import { isMariaDb, mysqlMissing, startMySql } from '@porthole/test-support/mysql';
import { tableSql } from '../support/table-sql.ts';

const TYPES = {
  boolean: 'bit(1)',
  text: 'varchar(200)',
  timestamp: 'datetime(3)',
  timestamptz: 'timestamp(3) NULL',
};
const typeOf = (type: string) => TYPES[type] ?? type;

export const warehouse = {
  type: 'mysql',
  missing: mysqlMissing,
  async start() {
    const server = await startMySql();
    const { host, port, username, password } = server;
    // Each product's default, and both ignore case and accents.
    const collation = isMariaDb ? 'utf8mb4_general_ci' : 'utf8mb4_0900_ai_ci';
    await server.sql(`CREATE DATABASE shop COLLATE ${collation}`);
    return {
      configuration: { host, port, auth: { username, password } },
      schema: 'shop',
      async load(table, columns, rows) {
        // MariaDB reads no offset, and the loading session is in UTC.
        const inUtc = rows.map((row) =>
          row.map((value, at) =>
            columns[at].type === 'timestamptz' ? (value?.replace(/\+00:00$/, '') ?? null) : value,
          ),
        );
        await server.sql(tableSql('shop', table, columns, inUtc, { typeOf }).join(';'));
      },
      stop: () => server.stop(),
    };
  },
};
