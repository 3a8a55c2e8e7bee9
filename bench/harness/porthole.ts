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

export function tokenOf(
  sub: string,
  role = 'viewer',
  owner: object = { tenant_id: 'shop' },
): Promise<string> {
  return new SignJWT({ sub, roles: [role], ...owner })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('1h')
    .sign(Buffer.from(SECRET));
}

export interface Launched extends Child {
  dataDir: string;
  /** Posts to a route under `/api/v1` as an admin, and gives the new object's id. */
  create(what: string, body: object): Promise<number>;
  admin: string;
}

/** The launcher in a process of its own, with token checks on. `ask` gives its memory, `now` or at its `peak`. */
export async function launchPorthole(env: object = {}, owner?: object): Promise<Launched> {
  await using stack = new AsyncDisposableStack();
  const dataDir = stack.use(mkdtempDisposableSync(join(tmpdir(), 'porthole-bench-'))).path;
  const child = stack.use(
    await startChild(join(import.meta.dirname, 'porthole-child.js'), {
      PORTHOLE_DATA_DIR: dataDir,
      PORTHOLE_JWT_SECRET: SECRET,
      PORTHOLE_TENANT_HOSTS: '127.0.0.1',
      ...env,
    }),
  );
  const admin = await tokenOf('admin', 'admin', owner);
  const owned = stack.move();
  return {
    ...child,
    dataDir,
    admin,
    async create(what, body) {
      const target = { port: child.port, path: `/api/v1/${what}`, body: JSON.stringify(body) };
      return (JSON.parse(await post(target, admin)) as { id: number }).id;
    },
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}

/** The settings that put the metadata in a new database of this server. */
export async function metadataOn(postgres: TestPostgres): Promise<Record<string, string>> {
  const { host, port, username, password } = postgres;
  const name = `metadata_${randomBytes(4).toString('hex')}`;
  await postgres.sql(`CREATE DATABASE ${name}`);
  return {
    PORTHOLE_DATABASE_URL: `postgres://${username}:${encodeURIComponent(password)}@${host}:${port}/${name}`,
    PORTHOLE_SECRET_KEYS: SECRET,
  };
}

export function postgresConnection(
  { host, port, username, password }: TestPostgres,
  schema = 'public',
): object {
  const auth = { auth_type: 'user_password', username, password };
  const configuration = { host, port, auth, database: 'postgres', schema, ssl_mode: 'disable' };
  return { name: schema, type: 'postgres', configuration };
}
