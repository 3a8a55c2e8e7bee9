import { startTrino } from '@porthole/test-support/trino';
import { tableSql } from '../support/table-sql.ts';

export const warehouse = {
  type: 'trino',
  async start() {
    const server = await startTrino();
    await server.sql('CREATE SCHEMA shop');
    return {
      configuration: server.configuration,
      schema: 'shop',
      async load(table, columns, rows) {
        await server.sql(tableSql('shop', table, columns, rows).join(';'));
      },
      stop: async () => server.stop(),
    };
  },
};
