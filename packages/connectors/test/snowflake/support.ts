import { startSnowflake } from '@porthole/test-support/snowflake';
import { expect, onTestFinished } from 'vitest';
import {
  ConnectorError,
  lookupOf,
  snowflake,
  type ConnectContext,
  type Session,
} from '../../src/index.ts';

export const connector = snowflake();
export const never = new AbortController().signal;

export async function standIn(options: Parameters<typeof startSnowflake>[0] = {}) {
  const server = await startSnowflake(options);
  onTestFinished(() => server.stop());
  return server;
}

/** Knows only made-up names for the stand-in, so that no test can dial anything else. */
export async function resolve(host: string, field: string) {
  if (host === '127.0.0.1' || host.endsWith('.allowed.test')) return ['127.0.0.1'];
  throw new ConnectorError('address_refused', `${host} is not allowed.`, { field });
}

export async function connect(configuration: object, context: Partial<ConnectContext> = {}) {
  const session = await connector.connect(configuration, {
    resolve,
    warehousesDir: '',
    signal: never,
    ...context,
  });
  onTestFinished(() => session.close());
  return session;
}

export function options(session: Session, field: string, values = {}) {
  return lookupOf(connector.configuration.shape[field]!)!.options({
    values,
    session: async () => session,
    warehousesDir: '',
    signal: never,
  });
}

export async function rows(session: Session, sql: string) {
  const { columns, rowCount } = await session.query({ sql }, never);
  return Array.from({ length: rowCount }, (_, row) => columns.map(({ values }) => values[row]));
}

export const analyst = { role: 'ANALYST', warehouse: 'COMPUTE_WH' };

export function failure(code: string, field: string | undefined, message: RegExp) {
  return { name: 'ConnectorError', code, field, message: expect.stringMatching(message) };
}
