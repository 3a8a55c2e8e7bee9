import { standardDialect } from '@porthole/query';
import { defineConnector, type Connector } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import { loadDriver, type DriverOptions } from '../contract/load-driver.ts';
import { firstColumn } from '../shared/catalog.ts';
import { postgresConfiguration, SCHEMAS, type PostgresConfiguration } from './configuration.ts';
import { PostgresSession } from './session.ts';
import { signIn, type PgDriver } from './sign-in.ts';
import { postgresCatalog, postgresEstimate } from './inspection.ts';

/** PostgreSQL, through the `pg` package. */
export function postgres(options: DriverOptions = {}): Connector {
  return defineConnector({
    type: 'postgres',
    name: 'PostgreSQL',
    description: 'A PostgreSQL server, with a username and password.',
    configuration: postgresConfiguration,
    credentials: ['host', 'port', 'ssl_mode', 'ssl_root_cert', 'auth'],
    sessionScope: ['database'],
    dialect: standardDialect,
    catalog: postgresCatalog,
    estimate: postgresEstimate,
    async connect(configuration, context) {
      const { default: driver } = await loadDriver<{ default: PgDriver }>('pg', options);
      const client = await signIn(driver, configuration as PostgresConfiguration, context);
      return new PostgresSession(driver, client);
    },
    async test(session, { database, schema }, signal) {
      const schemas = firstColumn(await session.query({ sql: SCHEMAS }, signal));
      if (!database || !schema || schemas.includes(schema)) return;
      const message = `The database has no schema "${schema}" that this user may use.`;
      throw new ConnectorError('not_found', message, { field: 'schema' });
    },
  });
}
