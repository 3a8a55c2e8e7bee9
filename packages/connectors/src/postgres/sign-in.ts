import { isIP } from 'node:net';
import { checkServerIdentity, type ConnectionOptions } from 'node:tls';
import type pg from 'pg';
import type { ConnectContext } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import { endpointOf, type Endpoint } from '../network/endpoint.ts';
import { firstAnswering, socketError } from '../network/socket-errors.ts';
import type { PostgresConfiguration } from './configuration.ts';

export type PgDriver = typeof pg;

const SESSION_SETTINGS = `SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET extra_float_digits = 3;
  SET standard_conforming_strings = on; SET default_transaction_read_only = on`;

function sqlState(error: unknown): string | undefined {
  return error instanceof Error && 'severity' in error
    ? (error as pg.DatabaseError).code
    : undefined;
}

/** These come before any password is sent, so another way in costs no attempt. */
const lacksTls = (error: unknown): boolean => /does not support SSL/.test(String(error));
const hasNoRule = (error: unknown): boolean =>
  sqlState(error) === '28000' && /pg_hba\.conf/.test(String(error));

/** The ways to try, in order, as libpq reads the mode. */
function tlsChoices(config: PostgresConfiguration, host: string): (ConnectionOptions | false)[] {
  const { ssl_mode: mode, ssl_root_cert: ca } = config;
  const tls: ConnectionOptions = {
    ca,
    servername: isIP(host) ? undefined : host,
    rejectUnauthorized: mode.startsWith('verify') || (mode === 'require' && ca !== undefined),
    checkServerIdentity: (_dialled, certificate) =>
      mode === 'verify-full' ? checkServerIdentity(host, certificate) : undefined,
  };
  if (mode === 'disable') return [false];
  if (mode === 'allow') return [false, tls];
  return mode === 'prefer' ? [tls, false] : [tls];
}

async function open(
  driver: PgDriver,
  config: pg.ClientConfig,
  signal: AbortSignal,
): Promise<pg.Client> {
  signal.throwIfAborted();
  const client = new driver.Client({
    ...config,
    application_name: 'porthole',
    client_encoding: 'UTF8',
    keepAlive: true,
    sslnegotiation: 'postgres',
  } as pg.ClientConfig);
  // The driver fills these from the server's own PG… environment variables.
  const { connectionParameters } = client as unknown as { connectionParameters: object };
  Object.assign(connectionParameters, { options: undefined, replication: undefined });

  const hangUp = (): void => void client.connection.stream.destroy();
  client.on('error', hangUp);
  signal.addEventListener('abort', hangUp);
  try {
    await client.connect();
    await client.query(SESSION_SETTINGS);
    return client;
  } catch (error) {
    hangUp();
    throw error;
  } finally {
    signal.removeEventListener('abort', hangUp);
  }
}

/** Tries each choice while `isWorthAnother`. If all fail, the first failure says most. */
async function firstOf<Choice>(
  choices: Choice[],
  attempt: (choice: Choice) => Promise<pg.Client>,
  isWorthAnother: (error: unknown) => boolean,
): Promise<pg.Client> {
  const failures: unknown[] = [];
  for (const choice of choices) {
    try {
      return await attempt(choice);
    } catch (error) {
      if (!isWorthAnother(error)) throw error;
      failures.push(error);
    }
  }
  throw failures.find((error) => !lacksTls(error)) ?? failures[0];
}

const isClosedDatabase = (error: unknown): boolean =>
  ['3D000', '42501', '55000'].includes(sqlState(error) ?? '') || hasNoRule(error);

function explain(error: unknown, { database }: PostgresConfiguration, endpoint: Endpoint): Error {
  const said = `PostgreSQL says: ${(error as Error).message}`;
  const state = sqlState(error);
  if (lacksTls(error)) {
    const message = 'The server does not offer TLS. Turn it on there, or choose another TLS mode.';
    return new ConnectorError('tls_failed', message, { field: 'ssl_mode' });
  }
  if (hasNoRule(error)) return new ConnectorError('permission_denied', said, { field: 'ssl_mode' });
  if (state === '28P01' || /password authentication failed|SASL/.test(said)) {
    const message = 'The username or password is wrong.';
    return new ConnectorError('credentials_refused', message, { field: 'auth.password' });
  }
  if (state === '28000') {
    return new ConnectorError('credentials_refused', said, { field: 'auth.username' });
  }
  if (isClosedDatabase(error)) {
    const message = database ? said : 'This user may not list the databases. Type the name of one.';
    const code = state === '3D000' ? 'not_found' : 'permission_denied';
    return new ConnectorError(code, message, { field: 'database' });
  }
  return state
    ? new ConnectorError('unreachable', said)
    : socketError(error, endpoint, 'PostgreSQL');
}

/** Sends the password at most once unless it is accepted. */
export async function signIn(
  driver: PgDriver,
  configuration: PostgresConfiguration,
  { resolve, signal }: ConnectContext,
): Promise<pg.Client> {
  const { username: user, password } = configuration.auth;
  const endpoint = endpointOf(configuration.host, configuration.port);
  const addresses = await resolve(endpoint.host, 'host');
  // Listing the databases takes a session in one of them.
  const databases = configuration.database
    ? [configuration.database]
    : [...new Set(['postgres', user, 'template1'])];

  const enter = (host: string, database: string): Promise<pg.Client> =>
    firstOf(
      tlsChoices(configuration, endpoint.host),
      (ssl) => open(driver, { host, port: endpoint.port, user, password, database, ssl }, signal),
      (error) => lacksTls(error) || hasNoRule(error),
    );
  try {
    return await firstAnswering(addresses, (address) =>
      firstOf(databases, (database) => enter(address, database), isClosedDatabase),
    );
  } catch (error) {
    signal.throwIfAborted();
    throw explain(error, configuration, endpoint);
  }
}
