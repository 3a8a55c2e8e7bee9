import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SignJWT } from 'jose';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createPorthole } from '../src/index.ts';
import { createShopDataset, requestOf, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { signToken, startPorthole } from './support/harness.ts';

const [first, second] = [1, 2].map(() => generateKeyPairSync('rsa', { modulusLength: 2048 }));
const pem = first!.publicKey.export({ type: 'spki', format: 'pem' });
const claims = {
  sub: 'u',
  tenant_id: 'acme',
  roles: ['viewer'],
  iss: 'https://id.test',
  aud: 'analytics',
};
const sign = (key, more = {}, kid = 'first') =>
  new SignJWT({ ...claims, ...more })
    .setProtectedHeader({ alg: 'RS256', kid })
    .setExpirationTime('1h')
    .sign(key.privateKey);

function start(options = {}) {
  const server = startPorthole(options);
  onTestFinished(() => server.close());
  return {
    ...server,
    statusOf: async (token) => (await server.withToken(token).get('/v1/me')).status,
  };
}

describe('a public key', () => {
  it.each([pem, pem.replaceAll('\n', '\\n'), pem.replace(/-----.*-----|\n/g, '')])(
    'verifies RS256 however it was pasted (%#)',
    async (publicKey) => {
      const { statusOf } = start({ jwt: { publicKey } });
      expect([await statusOf(sign(first)), await statusOf(sign(second))]).toEqual([200, 401]);
    },
  );

  it('checks issuer and audience, and is never an HMAC secret', async () => {
    const { statusOf } = start({
      jwt: { publicKey: pem, issuer: claims.iss, audience: claims.aud },
    });
    for (const token of [
      sign(first, { iss: 'other' }),
      sign(first, { aud: 'other' }),
      signToken(claims, pem),
    ]) {
      expect(await statusOf(token)).toBe(401);
    }
  });

  it('is refused at start when it is a private one', () => {
    const publicKey = first!.privateKey.export({ type: 'pkcs8', format: 'pem' });
    expect(() => createPorthole({ jwt: { publicKey } })).toThrow(/jwt.publicKey: is a private key/);
  });
});

it('fetches published keys once, follows a rotation, and tells an outage from a bad token', async () => {
  const provider = { keys: { first } as object, fetches: 0, isDown: true };
  const http = createServer((_request, response) => {
    provider.fetches += 1;
    const keys = Object.entries(provider.keys).map(([kid, key]) => ({
      ...key.publicKey.export({ format: 'jwk' }),
      kid,
    }));
    response.writeHead(provider.isDown ? 500 : 200).end(JSON.stringify({ keys }));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void http.close());
  await once(http, 'listening');
  const { statusOf } = start({
    jwt: { jwksUri: `http://127.0.0.1:${(http.address() as AddressInfo).port}/keys` },
  });

  expect(await statusOf(sign(first))).toBe(503);
  provider.isDown = false;
  expect([
    await statusOf(sign(first)),
    await statusOf(sign(first, { sub: 'v' })),
    provider.fetches,
  ]).toEqual([200, 200, 2]);
  expect(await statusOf(sign(second, {}, 'second'))).toBe(401);
  provider.keys = { second };
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 6000 });
  onTestFinished(() => void vi.useRealTimers());
  expect(await statusOf(sign(second, {}, 'second'))).toBe(200);
});

it('narrows an admin by scopes', async () => {
  const server = start();
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  const { datasetId: id } = await createShopDataset(server.operator);
  const count = requestOf(id, { metrics: ['count'] });
  const attempts = {
    read: (client) => client.post('/v1/chart/data', count),
    export: (client) => client.post('/v1/chart/data', { ...count, result_format: 'csv' }),
    sql: (client) =>
      client.post(
        '/v1/chart/data',
        requestOf(id, { metrics: ['count'], extras: { where: 'paid' } }),
      ),
    write: (client) => client.put(`/v1/dataset/${id}`, { description: 'Changed' }),
    admin: (client) =>
      client.post('/v1/security/guest_token', {
        user: {},
        resources: [{ type: 'dataset', id }],
        rls: [],
      }),
  };
  const allowed = async (scoping) => {
    const client = server.as({ sub: 'u', operator: true, roles: ['admin'], ...scoping });
    const statuses = await Promise.all(
      Object.values(attempts).map(async (attempt) => (await attempt(client)).status),
    );
    return Object.keys(attempts).filter((_, index) => statuses[index] === 200);
  };
  expect(await allowed({ scope: 'openid read' })).toEqual(['read']);
  expect(await allowed({ scopes: ['porthole:export', 'write'] })).toEqual([
    'read',
    'export',
    'write',
  ]);
  expect(await allowed({ scope: 'sql' })).toEqual(['read', 'sql']);
  expect(await allowed({ scope: 'porthole:typo' })).toEqual([]);
  expect(await allowed({ scope: 'openid profile' })).toEqual(Object.keys(attempts));
});
