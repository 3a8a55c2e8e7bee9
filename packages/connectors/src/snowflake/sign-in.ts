import type { ConnectContext } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import type { DriverOptions } from '../contract/load-driver.ts';
import { readAccessUrl, readAccount } from './account.ts';
import { checkedAgents } from './checked-agents.ts';
import type { SnowflakeConfiguration } from './configuration.ts';
import { createConnection, type SignInOptions } from './driver.ts';
import { abortError, isRefusal, signInError } from './errors.ts';
import { Link } from './link.ts';
import { readPrivateKey } from './private-key.ts';
import { SnowflakeSession } from './session.ts';
import { untilAborted } from './until-aborted.ts';

/** An account or a user may have other defaults for each of these. */
const SETTINGS = [
  "TIMEZONE = 'UTC'",
  'WEEK_START = 1',
  "TIMESTAMP_INPUT_FORMAT = 'AUTO'",
  'QUOTED_IDENTIFIERS_IGNORE_CASE = FALSE',
  'ABORT_DETACHED_QUERY = TRUE',
];

/** Snowflake's own OAuth tokens start with `ver:`, and other providers' name an audience. */
function isOAuth(token: string): boolean {
  const claims = Buffer.from(token.split('.')[1] ?? '', 'base64url').toString();
  return token.startsWith('ver:') || claims.includes('"aud"');
}

function proofOf(
  auth: SnowflakeConfiguration['auth'],
): Pick<SignInOptions, 'authenticator' | 'password' | 'privateKey' | 'token'> {
  if (auth.auth_type === 'user_password') {
    return { authenticator: 'SNOWFLAKE', password: auth.password };
  }
  if (auth.auth_type === 'private_key') {
    const privateKey = readPrivateKey(auth.private_key, auth.private_key_password);
    return { authenticator: 'SNOWFLAKE_JWT', privateKey };
  }
  const token = auth.access_token.trim().replace(/^Bearer\s+/i, '');
  return { authenticator: isOAuth(token) ? 'OAUTH' : 'PROGRAMMATIC_ACCESS_TOKEN', token };
}

async function startSession(
  link: Link,
  configuration: Partial<SnowflakeConfiguration>,
  signal: AbortSignal,
): Promise<SnowflakeSession> {
  const [settings] = await Promise.all([
    link.execute({ sql: `ALTER SESSION SET ${SETTINGS.join(', ')}` }, signal),
    // Otherwise every role of the user counts, whichever is chosen. A session that is restricted
    // to one role refuses the command.
    link.execute({ sql: 'USE SECONDARY ROLES NONE' }, signal).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
    }),
  ]);
  const state = settings.getSessionState();
  const { role, warehouse, database, schema } = configuration;
  return new SnowflakeSession(
    link,
    { role, warehouse, database, schema },
    {
      role: state.getCurrentRole() ?? undefined,
      warehouse: state.getCurrentWarehouse() ?? undefined,
    },
  );
}

export async function signIn(
  configuration: Partial<SnowflakeConfiguration>,
  { resolve, signal }: ConnectContext,
  options: DriverOptions,
): Promise<SnowflakeSession> {
  const { account_identifier = '', access_url, auth } = configuration;
  const account = readAccount(account_identifier);
  const field = account && access_url ? 'access_url' : 'account_identifier';
  const accessUrl = access_url ? readAccessUrl(access_url) : account?.origin;
  if (!account || !accessUrl || !auth) {
    const message = 'Signing in needs a valid account, address and credentials.';
    throw new ConnectorError('invalid_configuration', message, { field });
  }

  const route = {
    resolve,
    field,
    plain: accessUrl.startsWith('http:'),
    closed: new AbortController(),
  };
  const connection = await createConnection(
    {
      account: account.name,
      accessUrl,
      agentClass: checkedAgents(route),
      username: auth.username,
      ...proofOf(auth),
    },
    options,
  );
  try {
    if (signal.aborted) throw abortError(signal, field);
    const signedIn = new Promise<void>((done, fail) => {
      connection.connect((error) => (error ? fail(error) : done()));
    });
    await untilAborted(signedIn, signal, field);
  } catch (error) {
    route.closed.abort();
    throw signInError(error, auth, field);
  }

  const link = new Link(connection, route);
  try {
    return await startSession(link, configuration, signal);
  } catch (error) {
    await link.close();
    throw error;
  }
}
