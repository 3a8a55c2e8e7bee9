import { randomBytes } from 'node:crypto';
import { mkdtempDisposableSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestPostgres } from '@porthole/test-support/postgres';
import { SignJWT } from 'jose';
import { startChild, type Child } from './child.ts';
import { post } from './load.ts';

export const SECRET = randomBytes(32).toString('hex');
export const CHART_DATA = '/api/v1/chart/data';

const TOTAL = {
  expressionType: 'SIMPLE',
  aggregate: 'SUM',
  column: { column_name: 'amount' },
  label: 'total',
};
export const BY_REGION = { columns: ['region'], metrics: [TOTAL, 'count'] };

export function tokenOf(sub: string, role = 'viewer'): Promise<string> {
  return new SignJWT({ sub, roles: [role], tenant_id: 'shop' })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('1h')
    .sign(Buffer.from(SECRET));
}

export interface Served extends Child {
  /** The body of a request on the table. */
  bodyOf(query: object, rest?: object): string;
}

/** The launcher with its defaults and token checks on, and one dataset that viewers may read. */
export async function startPorthole(warehouse: TestPostgres, table_name: string): Promise<Served> {
  await using stack = new AsyncDisposableStack();
  const child = stack.use(
    await startChild('porthole.js', {
      PORTHOLE_DATA_DIR: stack.use(mkdtempDisposableSync(join(tmpdir(), 'porthole-bench-'))).path,
      PORTHOLE_JWT_SECRET: SECRET,
      PORTHOLE_TENANT_HOSTS: warehouse.host,
    }),
  );
  const admin = await tokenOf('admin', 'admin');
  const create = async (what: string, body: object): Promise<number> => {
    const text = await post(
      { port: child.port, path: `/api/v1/${what}`, body: JSON.stringify(body) },
      admin,
    );
    return (JSON.parse(text) as { id: number }).id;
  };
  const { host, port, username, password } = warehouse;
  const configuration = {
    host,
    port,
    auth: { auth_type: 'user_password', username, password },
    database: 'postgres',
    schema: 'public',
    ssl_mode: 'disable',
  };
  const connection_id = await create('connection', {
    name: 'Shop',
    type: 'postgres',
    configuration,
  });
  const id = await create('dataset', { connection_id, table_name });

  const owned = stack.move();
  return {
    ...child,
    bodyOf: (query, rest) =>
      JSON.stringify({ datasource: { id, type: 'table' }, queries: [query], ...rest }),
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}
