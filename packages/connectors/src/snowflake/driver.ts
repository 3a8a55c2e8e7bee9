import type { Agent } from 'node:http';
import { ConnectorError } from '../contract/connector-error.ts';
import { type DriverOptions, loadDriver } from '../contract/load-driver.ts';

// The part of snowflake-sdk that is used, typed here so that hosts compile without the package.

export interface DriverStatement {
  cancel(done: () => void): void;
  getColumns(): { getName(): string; getType(): string }[];
  getNumRows(): number;
  getSessionState(): {
    getCurrentRole(): string | null | undefined;
    getCurrentWarehouse(): string | null | undefined;
  };
  fetchRows(options: {
    startIndex: number;
    /** The last row to read, not the one after it. */
    endIndex: number;
    /** `values` is the text that Snowflake sent. Returning false stops the reading. */
    each(row: { values: (string | null)[] }): boolean;
    end(error: unknown): void;
  }): void;
}

export interface DriverConnection {
  connect(done: (error: unknown) => void): void;
  execute(options: {
    sqlText: string;
    binds: unknown[] | undefined;
    streamResult: true;
    complete(error: unknown, statement: DriverStatement): void;
  }): DriverStatement;
  isUp(): boolean;
  destroy(done: () => void): void;
}

export interface SignInOptions {
  account: string;
  accessUrl: string;
  agentClass: (request: { protocol: string }) => Agent;
  authenticator: string;
  username?: string | undefined;
  password?: string;
  privateKey?: string;
  token?: string;
}

interface Driver {
  configure(options: { logLevel: 'OFF' }): void;
  createConnection(options: object): DriverConnection;
}

export async function createConnection(
  signIn: SignInOptions,
  options: DriverOptions,
): Promise<DriverConnection> {
  if (process.env['SNOWFLAKE_RUNNING_INSIDE_SPCS']) {
    throw new ConnectorError(
      'invalid_configuration',
      'The driver would send this container’s own Snowflake token with every sign-in. Unset SNOWFLAKE_RUNNING_INSIDE_SPCS on the server.',
    );
  }
  // Importing the driver probes cloud metadata addresses and loads native code unless these are set.
  process.env['SNOWFLAKE_DISABLE_PLATFORM_DETECTION'] = 'true';
  process.env['SNOWFLAKE_DISABLE_MINICORE'] = '1';
  process.env['SF_TELEMETRY_DISABLE_CONNECTION_SHAPE'] = 'true';
  const loaded = await loadDriver<Driver & { default?: Driver }>('snowflake-sdk', options);
  const driver = loaded.default ?? loaded;
  driver.configure({ logLevel: 'OFF' });

  return driver.createConnection({
    ...signIn,
    application: 'Porthole',
    sfRetryMaxLoginRetries: 0,
    // Left out, it makes the driver take logging settings from the home folder.
    clientConfigFile: '',
  });
}
