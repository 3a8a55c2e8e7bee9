import { postgresMissing, startPostgres } from '@porthole/test-support/postgres';
import { tableSql } from '../support/table-sql.ts';

const typeOf = (type: string) => (type === 'double' ? 'double precision' : type);

export const warehouse = {
  type: 'postgres',
  missing: postgresMissing,
  async start() {
    const server = await startPostgres();
    const { host, port, username, password } = server;
    await server.sql('CREATE SCHEMA shop');
    return {
      configuration: { host, port, auth: { username, password }, database: 'postgres' },
      schema: 'shop',
      async load(table, columns, rows) {
        await server.sql(tableSql('shop', table, columns, rows, { typeOf }).join(';'));
      },
      stop: () => server.stop(),
    };
  },
};
