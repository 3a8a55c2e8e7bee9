import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { COMPILE_CACHE } from './support/harness.ts';
import { CLI } from './support/server-process.ts';

const dataDir = mkdtempSync(join(tmpdir(), 'porthole-serve-'));
afterAll(() => rmSync(dataDir, { recursive: true }));

function serve(env: object = {}, args = ['--port', '0']) {
  const child = spawn(process.execPath, [CLI, 'serve', ...args], {
    env: { ...COMPILE_CACHE, PORTHOLE_DATA_DIR: dataDir, ...env },
  });
  let output = '';
  const exited = once(child, 'close').then(([code]) => ({ code, output }));
  const url = new Promise<string | undefined>((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const found = /running at (\S+)/.exec(output)?.[1];
        if (found) resolve(found);
      });
    }
    void exited.then(() => resolve(undefined));
  });
  return { url, exited, stop: () => (child.kill('SIGTERM'), exited) };
}

/** `fetch` will not set a Host header. */
function statusOf(url: string, headers: object) {
  return new Promise((resolve, reject) => {
    request(`${url}/api/v1/me`, { headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });
}

describe('with no settings', () => {
  let server: ReturnType<typeof serve>, url: string;
  const read = async (path: string) => (await fetch(`${url}${path}`)).json();
  beforeAll(async () => {
    server = serve();
    url = (await server.url)!;
  });
  afterAll(() => server.stop());

  it('serves the sample in local mode', async () => {
    expect((await read('/api/v1/me')).result).toMatchObject({ local_mode: true, roles: ['admin'] });
    expect((await read('/api/v1/connection')).result).toMatchObject([
      { name: 'Sample', type: 'duckdb' },
    ]);
    expect(await read('/health')).toEqual({ status: 'ok' });
  });

  it.each([
    { host: 'rebound.example' },
    { host: 'localhost.rebound.example' },
    { origin: 'https://other.example' },
    { origin: 'http://localhost:1' },
    { 'sec-fetch-site': 'cross-site' },
    { 'x-forwarded-for': '127.0.0.1' },
    { forwarded: 'for=127.0.0.1' },
    { authorization: 'Bearer nonsense' },
    { 'x-guesttoken': '' },
  ])('refuses a request with %j', async (headers) => {
    expect(await statusOf(url, headers)).toBe(401);
  });

  it('lets in its own pages', async () => {
    expect(await statusOf(url, { origin: url })).toBe(200);
  });

  it('says that the port is in use', async () => {
    const { code, output } = await serve({ PORT: new URL(url).port }, []).exited;
    expect([code, output]).toEqual([1, expect.stringMatching(/Port \d+ is in use/)]);
  });

  it('warns of local mode, and stops cleanly on SIGTERM', async () => {
    const { code, output } = await server.stop();
    expect([code, output]).toEqual([0, expect.stringMatching(/Local mode is on.*proxy/)]);
  });
});

it('leaves local mode when sign-in is set up', async () => {
  const server = serve({ PORTHOLE_ADMIN_PASSWORD: 'correct horse', PORTHOLE_JWT_SECERT: 'x' });
  onTestFinished(async () => {
    await server.stop();
  });
  expect(await statusOf((await server.url)!, {})).toBe(401);
  expect((await server.stop()).output).toMatch(/PORTHOLE_JWT_SECERT is not a Porthole setting/);
});

it.each([
  [{ PORTHOLE_HOST: '0.0.0.0' }, /Refusing to listen on 0\.0\.0\.0/],
  [{ PORTHOLE_SECRET_KEYS: 'too-short' }, /PORTHOLE_SECRET_KEYS: must have 32/],
  [{ PORTHOLE_POOL_SIZE: 'many' }, /PORTHOLE_POOL_SIZE/],
  [{ PORT: '70000' }, /PORT: "70000"/],
])('refuses to start with %j', async (env, message) => {
  const { code, output } = await serve(env, []).exited;
  expect([code, output]).toEqual([1, expect.stringMatching(message)]);
  expect(output).not.toContain('too-short');
});
