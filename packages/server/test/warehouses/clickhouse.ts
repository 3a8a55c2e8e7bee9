import { chdbFolder, startClickHouse } from '@porthole/test-support/clickhouse';
import { tableSql } from '../support/table-sql.ts';

const TYPES = {
  date: 'Date32',
  timestamp: `DateTime64(3, 'UTC')`,
  timestamptz: `DateTime64(3, 'UTC')`,
};

const spelling = {
  typeOf: (type: string) => `Nullable(${TYPES[type] ?? type})`,
  text: (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`,
  engine: 'ENGINE MergeTree ORDER BY ()',
};

export const warehouse = {
  type: 'clickhouse',
  /** Left out of CI by design. */
  onDemand: true,
  missing: chdbFolder ? undefined : 'ClickHouse runs in `npm run test:clickhouse`.',
  async start() {
    const server = await startClickHouse();
    server.sql(`SET date_time_input_format = 'best_effort'`);
    server.sql('CREATE DATABASE shop');
    return {
      configuration: server.configuration,
      schema: 'shop',
      async load(table, columns, rows) {
        for (const sql of tableSql('shop', table, columns, rows, spelling)) server.sql(sql);
      },
      stop: async () => server.stop(),
    };
  },
};
