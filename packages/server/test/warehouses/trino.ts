import { isRealTrino, startTrino } from '@porthole/test-support/trino';
import { tableSql } from '../support/table-sql.ts';

const TYPES = { text: 'varchar', timestamptz: 'timestamp with time zone' };
const typeOf = (type: string) => TYPES[type] ?? type;

export const warehouse = {
  type: 'trino',
  isStandIn: !isRealTrino,
  async start() {
    const server = await startTrino();
    await server.sql('CREATE SCHEMA shop');
    return {
      configuration: server.configuration,
      schema: 'shop',
      async load(table, columns, rows) {
        // As Trino would, and its stand-in would not.
        const lower = columns.map(({ name, type }) => ({ name: name.toLowerCase(), type }));
        for (const sql of tableSql('shop', table.toLowerCase(), lower, rows, {
          typeOf,
          casts: true,
        }))
          await server.sql(sql);
      },
      stop: () => server.stop(),
    };
  },
};
