import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UnsecuredJWT } from 'jose';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createPorthole } from '../src/index.ts';
import { JWT_SECRET, signToken, startPorthole, type TestPorthole } from './support/harness.ts';

const started: TestPorthole[] = [];
function start(options = {}) {
  started.push(startPorthole(options));
  return started.at(-1)!;
}
afterEach(async () => {
  vi.useRealTimers();
  await Promise.all(started.splice(0).map((server) => server.close()));
});

const viewer = { sub: 'u1', roles: ['viewer'], tenant_id: 'acme' };

describe('createPorthole', () => {
  it('fails closed with no way to sign in', () => {
    expect(() => createPorthole({})).toThrow(/lets nobody in by default/);
  });

  it('names a bad option', () => {
    expect(() => createPorthole({ jwt: { secret: 'short' } })).toThrow(/jwt\.secret: must have 32/);
    expect(() => createPorthole({ auth: () => null, allowedOrigins: ['*'] })).toThrow(
      /allowedOrigins/,
    );
    expect(() => createPorthole({ auth: () => null, localMode: true })).toThrow(/localMode/);
  });

  it('writes nothing before its first request', () => {
    const dataDir = join(tmpdir(), `porthole-unused-${process.pid}`);
    createPorthole({ auth: () => null, dataDir });
    expect(existsSync(dataDir)).toBe(false);
  });

  it('serves under another base path, with or without a trailing slash', async () => {
    const { porthole } = start({ basePath: '/api/analytics/', auth: () => viewer });
    const status = async (path: string) =>
      (await porthole.fetch(new Request(`http://localhost${path}`))).status;
    expect(await status('/api/analytics/v1/me')).toBe(200);
    expect(await status('/api/analytics/v1/me/')).toBe(200);
    expect(await status('/api/v1/me')).toBe(404);
  });
});

describe('bearer tokens', () => {
  it('reads roles and tenant, and ignores roles of the host', async () => {
    const { body } = await start()
      .as({ sub: 7, roles: ['editor', 'billing'], tenant_id: 42 })
      .get('/v1/me');
    expect(body.result).toEqual({
      id: '7',
      kind: 'user',
      roles: ['editor'],
      tenant_id: '42',
      local_mode: false,
    });
  });

  it.each([
    ['another key', () => signToken(viewer, 'another secret of more than thirty-two characters')],
    ['an expiry in the past', () => signToken({ ...viewer, exp: 1 })],
    ['no expiry', () => signToken({ ...viewer, exp: undefined })],
    ['no signature', () => new UnsecuredJWT(viewer).setExpirationTime('1h').encode()],
    ['no subject', () => signToken({ ...viewer, sub: undefined })],
    ['no tenant', () => signToken({ sub: 'u1', roles: ['admin'] })],
    ['an empty tenant', () => signToken({ ...viewer, tenant_id: '' })],
    ['a tenant and the operator flag', () => signToken({ ...viewer, operator: true })],
    ['the operator flag as text', () => signToken({ sub: 'u1', operator: 'true' })],
    [
      "our own issuer and the host's key",
      () => signToken({ ...viewer, iss: 'urn:porthole', type: 'guest' }),
    ],
    ['nonsense', () => 'nonsense'],
  ])('refuses a token with %s', async (_what, token) => {
    const response = await start().withToken(token()).get('/v1/me');
    expect(response).toMatchObject({ status: 401, body: { code: 'unauthorized' } });
  });

  it('checks issuer and audience', async () => {
    const server = start({ jwt: { secret: JWT_SECRET, issuer: 'shop', audience: 'porthole' } });
    expect(
      (await server.as({ ...viewer, iss: 'shop', aud: 'porthole' }).get('/v1/me')).status,
    ).toBe(200);
    expect((await server.as({ ...viewer, iss: 'shop', aud: 'other' }).get('/v1/me')).status).toBe(
      401,
    );
    expect((await server.as({ ...viewer, aud: 'porthole' }).get('/v1/me')).status).toBe(401);
  });

  it('stops accepting a token that it has seen once that expires', async () => {
    const client = start().as({ ...viewer, exp: Math.floor(Date.now() / 1000) + 20 });
    expect((await client.get('/v1/me')).status).toBe(200);
    vi.setSystemTime(Date.now() + 21_000);
    expect((await client.get('/v1/me')).body.message).toMatch(/expired/);
  });

  it('gives claims with no tenant to the default owner', async () => {
    const server = start({ defaultOwner: { operator: true } });
    expect((await server.as({ sub: 'u1' }).get('/v1/me')).body.result.tenant_id).toBeNull();
    expect((await server.as({ sub: 'u1', operator: false }).get('/v1/me')).status).toBe(401);
  });

  it('lets a user with no role do nothing', async () => {
    const client = start().as({ sub: 'u1', tenant_id: 'acme' });
    for (const path of ['/v1/chart', '/v1/dataset', '/v1/connection', '/v1/chart/1']) {
      expect((await client.get(path)).status, path).toBe(403);
    }
  });
});

describe('the auth callback', () => {
  const auth = (request: Request) => (request.headers.get('cookie') === 'user=1' ? viewer : null);
  const cookie = { cookie: 'user=1' };

  it('decides who a request is from', async () => {
    const { anonymous } = start({ auth });
    expect((await anonymous.get('/v1/me')).status).toBe(401);
    expect((await anonymous.get('/v1/me', { headers: cookie })).body.result.id).toBe('u1');
  });

  it('is not asked when a token fails', async () => {
    const response = await start({ auth }).withToken('nonsense').get('/v1/me', { headers: cookie });
    expect(response.status).toBe(401);
  });

  it('checks the origin of writes', async () => {
    const { anonymous } = start({ auth, allowedOrigins: ['https://app.example/'] });
    const post = async (headers: object) =>
      (await anonymous.post('/v1/chart/data', {}, { headers: { ...cookie, ...headers } })).status;
    expect(await post({ origin: 'https://other.example' })).toBe(403);
    expect(await post({ origin: 'null' })).toBe(403);
    expect(await post({ 'sec-fetch-site': 'cross-site' })).toBe(403);
    // These get as far as the empty body.
    expect(await post({ origin: 'http://localhost' })).toBe(400);
    expect(await post({ origin: 'https://app.example' })).toBe(400);
  });

  it('lets nobody in when it throws, and keeps its error to the log', async () => {
    const server = start({ auth: () => Promise.reject(new Error('session store is down')) });
    const response = await server.anonymous.get('/v1/me');
    expect(response.status).toBe(500);
    expect(response.text).not.toContain('session store');
    expect(server.logs.join()).toContain('session store');
  });
});

describe('the admin password', () => {
  const adminPassword = 'correct horse';

  it('gives a token and a cookie for the operator', async () => {
    const server = start({ adminPassword });
    const login = await server.anonymous.post('/v1/security/login', {
      username: 'admin',
      password: adminPassword,
      provider: 'db',
      session: true,
    });
    const setCookie = login.headers.get('set-cookie')!;
    expect(setCookie).toMatch(/HttpOnly.*SameSite=Strict/);
    const byCookie = await server.anonymous.get('/v1/me', {
      headers: { cookie: setCookie.split(';')[0] },
    });
    const byToken = await server.withToken(login.body.access_token).get('/v1/me');
    expect(byCookie.body).toEqual(byToken.body);
    expect(byToken.body.result).toMatchObject({ roles: ['admin'], tenant_id: null });
  });

  it('throttles guesses', async () => {
    const { anonymous } = start({ adminPassword });
    const statuses = [];
    for (let guess = 0; guess < 35; guess++)
      statuses.push(
        (await anonymous.post('/v1/security/login', { password: `guess ${guess}` })).status,
      );
    expect(statuses[0]).toBe(401);
    expect(statuses).toContain(429);
  });

  it('ends sessions when it changes', async () => {
    const before = start({ adminPassword });
    const { access_token } = (
      await before.anonymous.post('/v1/security/login', { password: adminPassword })
    ).body;
    const me = (options: object) =>
      start({ ...options, dataDir: before.dataDir })
        .withToken(access_token)
        .get('/v1/me');
    expect((await me({ adminPassword })).status).toBe(200);
    expect((await me({ adminPassword: 'battery staple' })).status).toBe(401);
  });
});

describe('allowed origins', () => {
  it('answers preflights and errors for listed pages only', async () => {
    const { anonymous } = start({ allowedOrigins: ['https://app.example'] });
    const allowed = async (method: string, origin: string) =>
      (await anonymous.send(method, '/v1/me', undefined, { headers: { origin } })).headers.get(
        'access-control-allow-origin',
      );
    expect(await allowed('OPTIONS', 'https://app.example')).toBe('https://app.example');
    expect(await allowed('GET', 'https://app.example')).toBe('https://app.example');
    expect(await allowed('OPTIONS', 'https://app.example.other.example')).toBeNull();
    expect(await allowed('GET', 'http://localhost:5173')).toBeNull();
  });
});

describe('request bodies', () => {
  it.each([
    ['broken JSON', '{"password": "hunter2', 400, /not JSON/],
    ['deep nesting', `${'['.repeat(5000)}${']'.repeat(5000)}`, 400, /nests deeper/],
    ['a huge body', JSON.stringify('x'.repeat(2_000_000)), 413, /larger than/],
    ['the wrong type', '[]', 400, /Request is incorrect/],
  ])('refuses %s', async (_what, body, status, message) => {
    const response = await start().operator.post('/v1/chart/data', body);
    expect(response.status).toBe(status);
    expect(response.body.message).toMatch(message);
    expect(response.text).not.toContain('hunter2');
  });
});
