import { getCACertificates, setDefaultCACertificates } from 'node:tls';
import { expect, onTestFinished, test, vi } from 'vitest';
import { selfSigned } from './self-signed.ts';
import { analyst, connect, failure, resolve, rows, standIn } from './support.ts';

const named = (url: string, host: string) => url.replace('127.0.0.1', host);

function trusted(host: string) {
  const tls = selfSigned(host);
  const before = getCACertificates();
  setDefaultCACertificates([tls.cert]);
  onTestFinished(() => setDefaultCACertificates(before));
  return tls;
}

async function chunked(host: string) {
  const server = await standIn({ chunkRows: 1 });
  server.settings.chunkOrigin = named(server.url, host);
  const session = await connect({ ...server.credentials, ...analyst });
  return rows(session, 'SELECT * FROM (SELECT 1 UNION ALL SELECT 2) ORDER BY 1');
}

test('fetches chunks from the address that was checked', async () => {
  // The name exists only in our resolver.
  expect(await chunked('chunks.allowed.test')).toEqual([[1], [2]]);
});

test('refuses chunks on a host that the policy refuses', async () => {
  await expect(chunked('localhost')).rejects.toMatchObject(
    failure('address_refused', 'access_url', /localhost/),
  );
});

test('checks the target of a redirect', async () => {
  const [server, target] = await Promise.all([standIn(), standIn()]);
  server.settings.redirectTo = named(target.url, 'localhost');
  await expect(connect(server.credentials)).rejects.toMatchObject({ code: 'address_refused' });
  expect(target.signIns()).toBe(0);

  server.settings.redirectTo = named(target.url, 'moved.allowed.test');
  await connect(server.credentials).catch(() => {});
  expect(target.signIns()).toBe(1);
});

test('checks the certificate against the host’s name', async () => {
  const server = await standIn({ tls: trusted('localhost') });
  const context = { resolve: async () => ['127.0.0.1'] };
  await connect({ ...server.credentials, access_url: named(server.url, 'localhost') }, context);
  await expect(connect(server.credentials, context)).rejects.toMatchObject(
    failure('tls_failed', 'access_url', /ALTNAME/),
  );
  expect(server.signIns()).toBe(1);
});

test('refuses a certificate that nobody vouches for', async () => {
  const server = await standIn({ tls: selfSigned('127.0.0.1') });
  await expect(connect(server.credentials)).rejects.toMatchObject(
    failure('tls_failed', 'access_url', /SELF_SIGNED/),
  );
  expect(server.signIns()).toBe(0);
});

test('never leaves TLS, for a redirect or for a chunk', async () => {
  const plain = await standIn();
  const server = await standIn({ tls: trusted('127.0.0.1'), chunkRows: 1, chunkOrigin: plain.url });
  const session = await connect(server.credentials);
  await expect(rows(session, 'SELECT 1 UNION ALL SELECT 2')).rejects.toThrow(/without TLS/);

  server.settings.redirectTo = plain.url;
  await expect(connect(server.credentials)).rejects.toThrow(/HTTP 307/);
  expect(plain.signIns()).toBe(0);
});

test('takes no proxy from the environment', async () => {
  const [server, proxy] = await Promise.all([standIn(), standIn()]);
  for (const name of ['HTTP_PROXY', 'http_proxy']) vi.stubEnv(name, proxy.url);
  for (const name of ['NO_PROXY', 'no_proxy']) vi.stubEnv(name, '');
  onTestFinished(() => void vi.unstubAllEnvs());
  const checked = vi.fn<typeof resolve>(resolve);
  await connect(server.credentials, { resolve: checked });
  expect([server.signIns(), proxy.signIns()]).toEqual([1, 0]);
  expect(checked).toHaveBeenCalledWith('127.0.0.1', 'access_url');
});
