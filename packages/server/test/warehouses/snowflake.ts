import { startSnowflake } from '@porthole/test-support/snowflake';
import { tableSql } from '../support/table-sql.ts';

export const warehouse = {
  type: 'snowflake',
  isStandIn: true,
  async start() {
    const server = await startSnowflake();
    await server.sql(`ATTACH ':memory:' AS SALES; CREATE SCHEMA SALES.PUBLIC`);
    return {
      configuration: {
        ...server.credentials,
        role: 'ANALYST',
        warehouse: 'COMPUTE_WH',
        database: 'SALES',
      },
      schema: 'PUBLIC',
      async load(table, columns, rows) {
        await server.sql(
          `SET TimeZone = 'UTC'; ${tableSql('SALES.PUBLIC', table, columns, rows).join(';')}`,
        );
      },
      stop: () => server.stop(),
    };
  },
};
