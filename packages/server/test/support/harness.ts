import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SignJWT } from 'jose';
import { createPorthole, type PortholeOptions } from '../../src/index.ts';

export const JWT_SECRET = 'a test secret of more than thirty-two characters';

export function signToken(claims, secret = JWT_SECRET) {
  return new SignJWT({ exp: Math.floor(Date.now() / 1000) + 3600, ...claims })
    .setProtectedHeader({ alg: 'HS256' })
    .sign(new TextEncoder().encode(secret));
}

/** No test resolves a real name. */
function resolveHost(host: string) {
  if (host === 'localhost') return Promise.resolve(['127.0.0.1']);
  return Promise.reject(Object.assign(new Error(`No such host: ${host}`), { code: 'ENOTFOUND' }));
}

/** Calls a handler as one caller. Paths leave out `/api`. */
export function clientOf(
  fetch,
  headers: Record<string, string> | Promise<Record<string, string>> = {},
) {
  async function send(method: string, path: string, body?: unknown, init: RequestInit = {}) {
    const response: Response = await fetch(
      new Request(`http://localhost/api${path}`, {
        method,
        body: body === undefined || typeof body === 'string' ? body : JSON.stringify(body),
        ...init,
        headers: {
          'content-type': 'application/json',
          ...(await headers),
          ...(init.headers as object),
        },
      }),
    );
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    const isJson = response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
  }
  return {
    send,
    get: (path: string, init?: RequestInit) => send('GET', path, undefined, init),
    post: (path: string, body?: unknown, init?: RequestInit) => send('POST', path, body, init),
    put: (path: string, body?: unknown, init?: RequestInit) => send('PUT', path, body, init),
    delete: (path: string, init?: RequestInit) => send('DELETE', path, undefined, init),
    /** Posts, and gives the new object's id. */
    async create(path: string, body: unknown): Promise<number> {
      const response = await send('POST', path, body);
      if (response.status !== 201)
        throw new Error(`${path} gave ${response.status}: ${response.text}`);
      return response.body.id;
    },
  };
}
export type TestClient = ReturnType<typeof clientOf>;

/** A Porthole in a folder of its own. Pass `dataDir` to reopen one, which `close` then leaves. */
export function startPorthole(options: PortholeOptions = {}) {
  const dataDir = options.dataDir ?? mkdtempSync(join(tmpdir(), 'porthole-test-'));
  const warehousesDir = join(dataDir, 'warehouses');
  mkdirSync(warehousesDir, { recursive: true });
  const logs: string[] = [];
  const log = (fields, message) => {
    logs.push(JSON.stringify({ message, ...fields, err: fields.err?.stack }));
  };
  const logger = { info: log, warn: log, error: log };
  const porthole = createPorthole({
    jwt: { secret: JWT_SECRET },
    resolveHost,
    logger,
    ...options,
    dataDir,
  });

  const withToken = (token: string | Promise<string>) =>
    clientOf(
      porthole.fetch,
      Promise.resolve(token).then((text) => ({ authorization: `Bearer ${text}` })),
    );
  const as = (claims) => withToken(signToken(claims));

  return {
    porthole,
    dataDir,
    warehousesDir,
    logs,
    withToken,
    as,
    anonymous: clientOf(porthole.fetch),
    operator: as({ sub: 'operator', roles: ['admin'], operator: true }),
    tenant: (tenant: string, role = 'admin', sub = `${role}@${tenant}`) =>
      as({ sub, roles: [role], tenant_id: tenant }),
    async close() {
      await porthole.close();
      if (!options.dataDir) rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
export type TestPorthole = ReturnType<typeof startPorthole>;

/** All that a command under test inherits from the environment. It starts twice as fast with it. */
export const COMPILE_CACHE = { NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE ?? '' };
