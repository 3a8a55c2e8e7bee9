import { ConnectorError, type ConnectorErrorCode } from '../contract/connector-error.ts';
import type { SnowflakeConfiguration } from './configuration.ts';

type Auth = SnowflakeConfiguration['auth'];

interface DriverError {
  name?: string;
  code?: string | number;
  message?: string;
  response?: { statusCode?: number };
}

const QUERY_CODES: Record<string, ConnectorErrorCode> = {
  '000604': 'cancelled',
  '000630': 'timeout',
  '002003': 'not_found',
  '002043': 'not_found',
  '003001': 'permission_denied',
  '003013': 'permission_denied',
};
const NO_WAREHOUSE = '000606';
/** The session is gone, or too old to renew. */
const SESSION_LOST = /^(390104|39011[1-5]|407002)$/;
const NEEDS_SECOND_FACTOR = /\bMFA\b|multi-factor|Duo Security|authentication policy/i;

/** Our own refusals come back wrapped by the driver and its HTTP client. */
function ownCause(error: unknown): ConnectorError | undefined {
  if (error instanceof ConnectorError) return error;
  return error instanceof Error ? ownCause(error.cause) : undefined;
}

function isSnowflakesAnswer({ name, code }: DriverError): boolean {
  return name === 'OperationFailedError' && typeof code === 'string';
}

function tidy(message = ''): string {
  return message.replace(/\s+/g, ' ').trim().slice(0, 1000);
}

export function abortError(signal: AbortSignal, field?: string): ConnectorError {
  const reason: unknown = signal.reason;
  if (reason instanceof ConnectorError && !field) return reason;
  const timedOut =
    reason instanceof ConnectorError
      ? reason.code === 'timeout'
      : reason instanceof Error && reason.name === 'TimeoutError';
  if (!timedOut) return new ConnectorError('cancelled', 'The request was cancelled.');
  return field
    ? new ConnectorError('timeout', 'Snowflake did not answer. Check the address.', { field })
    : new ConnectorError('timeout', 'Snowflake did not answer in time.');
}

function refusal({ code, message }: DriverError, auth: Auth): ConnectorError {
  const refuse = (text: string, field: string): ConnectorError =>
    new ConnectorError('credentials_refused', text, { field });
  const said = `Snowflake refused the sign-in: ${tidy(message)}`;

  if (auth.auth_type === 'access_token') return refuse(said, 'auth.access_token');
  if (auth.auth_type === 'private_key') {
    const hint = `Snowflake refused the key. Check the username, the account, and that the user’s RSA_PUBLIC_KEY belongs to this key.`;
    return refuse(code === '390144' ? hint : said, 'auth.private_key');
  }
  if (NEEDS_SECOND_FACTOR.test(message ?? '')) {
    const hint = `Snowflake does not let this user sign in with a password alone. Use a key pair or an access token.`;
    return refuse(hint, 'auth.auth_type');
  }
  return code === '390100'
    ? refuse('Snowflake refused the username or password.', 'auth.password')
    : refuse(said, 'auth.username');
}

/** `field` is the one that the address came from. */
export function signInError(error: unknown, auth: Auth, field: string): ConnectorError {
  const own = ownCause(error);
  if (own) return own;
  const failure = error as DriverError;
  if (isSnowflakesAnswer(failure)) return refusal(failure, auth);
  const status = failure.response?.statusCode;
  if (status === 401) return refusal({ message: 'HTTP 401.' }, auth);
  // Snowflake answers 513 for some accounts that it does not know.
  if (status !== undefined && (status === 429 || (status >= 500 && status !== 513))) {
    const message = `Snowflake is not available (HTTP ${status}). Try again shortly.`;
    return new ConnectorError('unreachable', message, { field });
  }
  const detail = status === undefined ? '' : ` (HTTP ${status})`;
  const message = `No Snowflake account answers at this address${detail}. Check the account and its region.`;
  return new ConnectorError('unreachable', message, { field });
}

export function isSessionLost(error: unknown): boolean {
  return SESSION_LOST.test(String((error as DriverError).code));
}

export function queryError(error: unknown): ConnectorError {
  const own = ownCause(error);
  if (own) return own;
  const failure = error as DriverError;
  if (isSessionLost(error)) {
    return new ConnectorError('unreachable', 'The Snowflake session has ended. Try again.');
  }
  if (!isSnowflakesAnswer(failure)) {
    const status = failure.response?.statusCode;
    const detail = status === undefined ? '' : ` (HTTP ${status})`;
    return new ConnectorError('unreachable', `Snowflake’s answer could not be read${detail}.`);
  }
  if (failure.code === NO_WAREHOUSE) {
    const message = 'There is no warehouse that this role can use. Choose one, or grant it USAGE.';
    return new ConnectorError('permission_denied', message, { field: 'warehouse' });
  }
  const code = QUERY_CODES[String(failure.code)] ?? 'query_failed';
  return new ConnectorError(code, tidy(failure.message));
}

/** Snowflake understood the statement and said no. */
export function isRefusal(error: unknown): error is ConnectorError {
  return (
    error instanceof ConnectorError &&
    ['not_found', 'permission_denied', 'query_failed'].includes(error.code)
  );
}
