import { defineConnector, type Connector } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import { loadDriver, type DriverOptions } from '../contract/load-driver.ts';
import { listDatabases } from './catalog.ts';
import { mysqlConfiguration, type MySqlConfiguration } from './configuration.ts';
import { mySqlDialect } from './dialect.ts';
import type { MySqlDriver } from './link.ts';
import { MySqlSession } from './session.ts';
import { signIn } from './sign-in.ts';
import { mysqlCatalog, mysqlEstimate } from './inspection.ts';

/** MySQL and MariaDB, through the `mysql2` package. */
export function mysql(options: DriverOptions = {}): Connector {
  return defineConnector({
    type: 'mysql',
    name: 'MySQL',
    description: 'A MySQL or MariaDB server, with a username and password.',
    configuration: mysqlConfiguration,
    credentials: ['host', 'port', 'ssl_mode', 'ssl_root_cert', 'auth'],
    schemaField: 'database',
    dialect: mySqlDialect,
    catalog: mysqlCatalog,
    estimate: mysqlEstimate,
    async connect(configuration, context) {
      const { default: driver } = await loadDriver<{ default: MySqlDriver }>('mysql2', options);
      const link = await signIn(driver, configuration as MySqlConfiguration, context);
      return MySqlSession.open(link, context.signal);
    },
    async test(session, { database }, signal) {
      const databases = await listDatabases(session, signal);
      if (!database || databases.includes(database)) return;
      const message = `There is no database "${database}" that this user may use.`;
      throw new ConnectorError('not_found', message, { field: 'database' });
    },
  });
}
