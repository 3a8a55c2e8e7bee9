import type { QueryError, SslOptions } from 'mysql2';
import type { ConnectContext } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import { endpointOf, type Endpoint } from '../network/endpoint.ts';
import { firstAnswering, socketError } from '../network/socket-errors.ts';
import type { MySqlConfiguration } from './configuration.ts';
import { openLink, type Link, type MySqlDriver } from './link.ts';

/** The SQL mode is whole, since checked SQL must be read as it was parsed: no ANSI_QUOTES, and escapes on. */
const SESSION_SETTINGS = [
  `SET NAMES utf8mb4 COLLATE utf8mb4_bin, time_zone = '+00:00', autocommit = 1,
    sql_mode = 'ONLY_FULL_GROUP_BY,NO_UNSIGNED_SUBTRACTION', sql_select_limit = 18446744073709551615,
    div_precision_increment = 16, group_concat_max_len = 16777216, net_write_timeout = 3600`,
  'SET SESSION TRANSACTION READ ONLY',
];

// The driver knows only MySQL's names for error numbers, so these are compared as numbers.
const WRONG_PASSWORD = new Set([1045, 1698]);
export const EXPIRED_PASSWORD: Set<number> = new Set([1820, 1862]);
const LOCKED_ACCOUNT = new Set([3118, 3955, 4150, 4151]);
const HOST_REFUSED = new Set([1129, 1130]);
const NEEDS_TLS = 3159;

/** This comes before any password is sent, so going on without TLS costs no attempt. */
const lacksTls = (error: unknown): boolean =>
  (error as QueryError).code === 'HANDSHAKE_NO_SSL_SUPPORT';

function tlsOf({ ssl_mode: mode, ssl_root_cert: ca }: MySqlConfiguration): SslOptions | undefined {
  if (mode === 'DISABLED') return undefined;
  return {
    ca,
    rejectUnauthorized: mode.startsWith('VERIFY') || (mode === 'REQUIRED' && ca !== undefined),
    verifyIdentity: mode === 'VERIFY_IDENTITY',
  };
}

function explain(error: unknown, { ssl_mode }: MySqlConfiguration, endpoint: Endpoint): Error {
  const { errno = 0, code, message } = error as QueryError;
  const said = `The server says: ${message}`;
  if (lacksTls(error)) {
    const advice = 'The server does not offer TLS. Turn it on there, or choose another TLS mode.';
    return new ConnectorError('tls_failed', advice, { field: 'ssl_mode' });
  }
  if (errno === NEEDS_TLS) return new ConnectorError('tls_failed', said, { field: 'ssl_mode' });
  if (WRONG_PASSWORD.has(errno)) {
    // An account that needs TLS is refused in the same words.
    const orTls = ssl_mode === 'DISABLED' ? ', or this user needs TLS' : '';
    const advice = `The username or password is wrong${orTls}.`;
    return new ConnectorError('credentials_refused', advice, { field: 'auth.password' });
  }
  if (EXPIRED_PASSWORD.has(errno)) {
    return new ConnectorError('credentials_refused', said, { field: 'auth.password' });
  }
  if (LOCKED_ACCOUNT.has(errno)) {
    return new ConnectorError('credentials_refused', said, { field: 'auth.username' });
  }
  if (/AUTH_SWITCH|CLEAR_PASSWORD|AUTH_MODE/.test(code)) {
    const advice = 'This user signs in by a method that is not supported. Use one with a password.';
    return new ConnectorError('credentials_refused', advice, { field: 'auth.username' });
  }
  if (HOST_REFUSED.has(errno))
    return new ConnectorError('permission_denied', said, { field: 'host' });
  return errno >= 1000
    ? new ConnectorError('unreachable', said)
    : socketError(error, endpoint, 'MySQL');
}

/** Sends the password at most once. No database is entered: every table is named with its own. */
export async function signIn(
  driver: MySqlDriver,
  configuration: MySqlConfiguration,
  { resolve, signal }: ConnectContext,
): Promise<Link> {
  const { username: user, password } = configuration.auth;
  const endpoint = endpointOf(configuration.host, configuration.port);
  const addresses = await resolve(endpoint.host, 'host');
  const open = (address: string, ssl: SslOptions | undefined): Promise<Link> =>
    openLink({ ...endpoint, driver, address, user, password, ssl }, SESSION_SETTINGS, signal);
  try {
    return await firstAnswering(addresses, (address) =>
      open(address, tlsOf(configuration)).catch((error: unknown) => {
        if (configuration.ssl_mode === 'PREFERRED' && lacksTls(error))
          return open(address, undefined);
        throw error;
      }),
    );
  } catch (error) {
    signal.throwIfAborted();
    throw explain(error, configuration, endpoint);
  }
}
