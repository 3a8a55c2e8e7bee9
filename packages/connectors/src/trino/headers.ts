import { ConnectorError } from '../contract/connector-error.ts';
import { basicAuthorization, type HttpSettings } from '../http/http-link.ts';

export type TrinoSettings = HttpSettings & { database?: string | undefined };

/** Trino reads its headers, and the password inside one, as Latin-1. */
function latin1(text: string, what: string, field: string): string {
  if (/^[ -~\u00a0-\u00ff]*$/.test(text)) return text;
  const message = `Trino takes only Latin-1 characters in a ${what}.`;
  throw new ConnectorError('invalid_configuration', message, { field });
}

export function headersOf({ auth, database }: TrinoSettings): Record<string, string> {
  const username = latin1(auth.username, 'username', 'auth.username');
  const password = latin1(auth.password ?? '', 'password', 'auth.password');
  return {
    'x-trino-source': 'porthole',
    'x-trino-time-zone': 'UTC',
    'x-trino-client-capabilities': 'PARAMETRIC_DATETIME',
    ...(database && { 'x-trino-catalog': latin1(database.toLowerCase(), 'catalog', 'database') }),
    ...(password
      ? { authorization: basicAuthorization({ username, password }, 'latin1') }
      : { 'x-trino-user': username }),
  };
}
