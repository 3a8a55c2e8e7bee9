import { type Connector, defineConnector } from '../contract/connector.ts';
import type { DriverOptions } from '../contract/load-driver.ts';
import { type SnowflakeConfiguration, snowflakeConfiguration } from './configuration.ts';
import { snowflakeDialect } from './dialect.ts';
import type { SnowflakeSession } from './session.ts';
import { signIn } from './sign-in.ts';
import { snowflakeCatalog, snowflakeEstimate } from './inspection.ts';

/** Snowflake, through the `snowflake-sdk` package, which is loaded at the first sign-in. */
export function snowflake(options: DriverOptions = {}): Connector {
  return defineConnector<SnowflakeConfiguration, SnowflakeSession>({
    type: 'snowflake',
    name: 'Snowflake',
    description: 'Sign in with a key pair, an access token or a password.',
    configuration: snowflakeConfiguration,
    credentials: ['account_identifier', 'access_url', 'auth'],
    dialect: snowflakeDialect,
    catalog: snowflakeCatalog,
    estimate: snowflakeEstimate,
    connect: (configuration, context) => signIn(configuration, context, options),
    test: (session, configuration, signal) => session.test(configuration, signal),
  });
}
