import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, it, onTestFinished } from 'vitest';
import { install } from './support/bundles.ts';
import { createShopDataset, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { startPorthole } from './support/harness.ts';
import { CLI } from './support/server-process.ts';

const storageOf = (name: string) => `/v1/extensions/acme/${name}/storage`;
const NOTES = `${storageOf('notes')}/persistent`;
const HISTORY = '/v1/extensions/porthole/query-history/storage/persistent';

function open(options = {}) {
  const server = startPorthole(options);
  onTestFinished(() => server.close());
  return server;
}

async function start(extensions = {}, activate = '') {
  const server = open({ extensions: { enabled: true, ...extensions } });
  await install(server.operator, activate);
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  return { ...server, ...(await createShopDataset(server.operator, { shared: true })) };
}

it('keeps two extensions, users and tenants apart under one key, in every scope', async () => {
  const server = await start();
  await install(server.operator, '', { name: 'tasks' });
  const callers = ['notes', 'tasks'].flatMap((name) =>
    ['acme', 'globex', null].flatMap((tenant) =>
      ['ann', 'bob'].map((sub) => ({ name, tenant, sub })),
    ),
  );
  for (const scope of [
    'persistent/user',
    'persistent/global',
    `persistent/resources/dataset/${server.datasetId}`,
    'ephemeral/user',
    'ephemeral/global',
  ]) {
    const send = (method: string, { name, tenant, sub }, body?) =>
      server
        .as({ sub, roles: ['viewer'], ...(tenant ? { tenant_id: tenant } : { operator: true }) })
        .send(method, `${storageOf(name)}/${scope}/key`, body);
    for (const caller of callers)
      expect((await send('PUT', caller, { value: caller })).status).toBe(200);
    for (const caller of callers) {
      const { body } = await send('GET', caller);
      expect(body.result ?? body).toEqual({
        ...caller,
        sub: scope.endsWith('user') ? caller.sub : 'bob',
      });
    }
  }
});

it('lists by category and page without values, replaces and removes, with the flag off for a built-in one', async () => {
  const client = open().tenant('acme', 'viewer');
  for (const key of ['a', 'b/c d', 'é', 'a']) {
    await client.put(`${HISTORY}/user/${encodeURIComponent(key)}`, {
      value: `\0${key}`,
      value_type: 'text/plain',
      category: key === 'é' ? 'other' : 'own',
      description: 'A note',
    });
  }
  expect((await client.get(`${HISTORY}/user/?category=own&page=1&page_size=1`)).body).toEqual({
    count: 2,
    result: [
      {
        key: 'b/c d',
        uuid: expect.any(String),
        value_type: 'text/plain',
        category: 'own',
        description: 'A note',
        is_encrypted: false,
        size: 6,
        changed_on: expect.any(String),
      },
    ],
  });
  expect((await client.get(`${HISTORY}/user/b%2Fc%20d`)).text).toBe('\0b/c d');
  await client.delete(`${HISTORY}/user/a`);
  expect([
    (await client.get(`${HISTORY}/user/a`)).status,
    (await client.get(`${HISTORY}/global`)).body.count,
    (await client.get(`${NOTES}/user`)).status,
  ]).toEqual([404, 0, 404]);
});

it('takes access to a resource for its entries, and drops them with it', async () => {
  const { operator, tenant, withToken, datasetId, connectionId } = await start();
  const path = `${NOTES}/resources/dataset/${datasetId}/key`;
  await operator.put(path, { value: '1' });
  const guest = withToken(
    (
      await operator.post('/v1/security/guest_token', {
        user: {},
        resources: [{ type: 'dataset', id: datasetId }],
        rls: [],
      })
    ).body.token,
  );
  const statuses = await Promise.all([
    guest.get(path),
    guest.put(path, { value: '2' }),
    guest.get(`${NOTES}/global`),
    tenant('acme').get(`${NOTES}/resources/connection/${connectionId}`),
    operator.get(`${NOTES}/resources/chart/9`),
  ]);
  expect(statuses.map(({ status }) => status)).toEqual([200, 403, 403, 404, 404]);
  await operator.delete(`/v1/dataset/${datasetId}`);
  expect((await operator.get('/v1/extensions/acme/notes')).body.result.storage.entries).toBe(0);
});

it('never serves a value as a page or a script', async () => {
  const { operator } = await start();
  for (const value_type of [
    'text/html',
    'image/svg+xml',
    'Application/XHTML+xml',
    'text/javascript',
  ]) {
    await operator.put(`${NOTES}/user/page`, { value: '<script>alert(1)</script>', value_type });
    expect(Object.fromEntries((await operator.get(`${NOTES}/user/page`)).headers)).toMatchObject({
      'content-type': 'text/plain; charset=utf-8',
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
    });
  }
  for (const value_type of ['text/plain\r\nSet-Cookie: a=b', 'text/plain, text/html'])
    expect((await operator.put(`${NOTES}/user/page`, { value: '', value_type })).status).toBe(400);
});

it('holds to the limit on a value and to the quotas', async () => {
  const { operator, tenant } = await start({ storageBytes: 64 * 1024 * 1024, storageEntries: 8 });
  const put = async (client, path: string, size = 1) =>
    (await client.put(`${NOTES}/${path}`, { value: 'x'.repeat(size) })).body.code ?? 'ok';
  const most = 16 * 1024 * 1024;
  expect([
    await put(operator, 'user/a', most + 1),
    await put(operator, 'user/a', most),
    await put(operator, 'user/b'),
    await put(operator, 'user/a', 5),
  ]).toEqual(['too_large', 'ok', 'quota_exceeded', 'ok']);
  const outcomes = await Promise.all(
    Array.from({ length: 10 }, (_, at) => put(tenant('acme'), `global/${at}`)),
  );
  expect([
    outcomes.filter((one) => one === 'ok').length,
    await put(tenant('globex'), 'global/0'),
  ]).toEqual([8, 'ok']);
});

it('gives a server module the same stores, and forgets them only after a warning', async () => {
  const activate = `context.addRoute({ method: 'POST', path: '/visit', async handle(_, { storage: { persistent, ephemeral } }) {
    const visits = [await persistent.get('visits'), await ephemeral.get('visits')].map((count = 0) => count + 1);
    await persistent.set('visits', visits[0], { encrypted: true, category: 'counts' });
    await ephemeral.set('visits', visits[1]);
    await ephemeral.shared.set('brief', 1, { ttl: 0.2 });
    return [...visits, (await persistent.list({ category: 'counts' })).count];
  } });`;
  const { operator } = await start({}, activate);
  const visit = async () => (await operator.post('/v1/extensions/acme/notes/api/visit')).body;
  expect([await visit(), await visit(), (await operator.get(`${NOTES}/user/visits`)).body]).toEqual(
    [[1, 1, 1], [2, 2, 1], 2],
  );
  await expect
    .poll(async () => (await operator.get(`${storageOf('notes')}/ephemeral/global/brief`)).status)
    .toBe(404);
  await install(operator, activate, { version: '2.0.0' });
  expect(await operator.delete('/v1/extensions/acme/notes')).toMatchObject({
    status: 409,
    body: { code: 'has_data' },
  });
  expect(await visit()).toEqual([3, 3, 1]);
  await operator.delete('/v1/extensions/acme/notes?delete_data=true');
  await install(operator, activate);
  expect(await visit()).toEqual([1, 1, 1]);
});

it(
  'loses nothing when a rotation of keys is killed halfway, while the server runs',
  { timeout: 90_000 },
  async () => {
    const [old, next] = ['o', 'n'].map((letter) => letter.repeat(32));
    const first = open({ secretKeys: [old] });
    const { dataDir } = first;
    await writeDuckDbFile(first, 'shop.duckdb', SHOP_SQL);
    const { connectionId } = await createShopDataset(first.operator);
    const keys = Array.from({ length: 600 }, (_, at) => `${HISTORY}/user/${at}`);
    const valueOf = (key: string) => `"secret of ${key.repeat(500)}"`;
    for (const key of keys)
      await first.operator.put(key, { value: valueOf(key), is_encrypted: true });
    expect(readFileSync(join(dataDir, 'metadata.sqlite'), 'latin1')).not.toContain('secret of');
    const expectWhole = async ({ operator }) => {
      for (const key of keys) expect((await operator.get(key)).text).toBe(valueOf(key));
      expect((await operator.get(`/v1/connection/${connectionId}/tables`)).status).toBe(200);
    };

    const running = open({ dataDir, secretKeys: [next, old] });
    const rotation = (list: string) =>
      [
        process.execPath,
        [CLI, 'rotate-keys'],
        { env: { PORTHOLE_DATA_DIR: dataDir, PORTHOLE_SECRET_KEYS: list }, encoding: 'utf8' },
      ] as const;
    const [node, words, { env }] = rotation(next);
    expect(
      spawnSync(node, words, {
        env: { ...env, PORTHOLE_DATA_DIR: join(dataDir, 'typo') },
        encoding: 'utf8',
      }),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Check PORTHOLE_DATA_DIR'),
    });
    // It is held at the 301st value, so that the kill cannot come too late.
    const store = new DatabaseSync(join(dataDir, 'metadata.sqlite'), { timeout: 5000 });
    onTestFinished(() => store.close());
    store.exec(`CREATE TRIGGER hold AFTER UPDATE ON extension_entries WHEN new.key = '300' BEGIN
    SELECT COUNT(*) FROM (WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT i FROM n); END`);
    const child = spawn(...rotation(`${next},${old}`));
    await once(child.stdout, 'data');
    child.kill('SIGKILL');
    await once(child, 'exit');
    store.exec('DROP TRIGGER hold');
    await expectWhole(running);

    expect(spawnSync(...rotation(next))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/could not be opened/),
    });
    expect(spawnSync(...rotation(`${next},${old}`))).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Encrypted [345]\d\d values/),
    });
    await expectWhole(open({ dataDir, secretKeys: [next] }));
  },
);
