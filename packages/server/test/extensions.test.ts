import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { parseOptions } from '../src/options.ts';
import { openServices } from '../src/services.ts';
import { filesOf, install, manifestOf, upload, zipOf } from './support/bundles.ts';
import { createShopDataset, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { signToken, startPorthole } from './support/harness.ts';
import { connectMcp, OPERATOR } from './support/mcp.ts';

const NOTES = '/v1/extensions/acme/notes';
const saying = (
  text: string,
) => `context.addRoute({ method: 'GET', path: '/say/:to', handle: (_, { params, user }) => ['${text}', params.to, user.id] });
  context.addTool({ name: 'notes_say', description: 'Says it.', input: kit.z.object({ times: kit.z.int() }), run: ({ times }) => ({ said: '${text}'.repeat(times) }) });
  context.addPrompt({ name: 'notes_prompt', description: 'Asks.', text: () => '${text}' });`;

function start(options = {}) {
  const server = startPorthole({ extensions: { enabled: true }, ...options });
  onTestFinished(() => server.close());
  return server;
}

async function shopWithRule(server) {
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  const shop = await createShopDataset(server.operator, { shared: true });
  await server.operator.create('/v1/rowlevelsecurity', {
    name: 'Own',
    tables: [shop.datasetId],
    filter_type: 'Base',
    roles: ['operator'],
    clause: 'tenant = {{ user.tenant_id }}',
  });
  await server.operator.put(`/v1/dataset/${shop.datasetId}/grants`, {
    grants: [{ permission: 'sql', tenant_id: 'acme' }],
  });
  return shop;
}

it("is off until it is turned on, and then only for the operator's admins", async () => {
  const off = start({ extensions: {} });
  expect(await install(off.operator)).toMatchObject({
    status: 403,
    body: { message: expect.stringContaining('PORTHOLE_ENABLE_EXTENSIONS=true') },
  });
  expect((await off.operator.get('/v1/extensions')).body).toMatchObject({
    count: 3,
    enabled: false,
  });
  const on = start();
  for (const client of [
    on.tenant('acme'),
    on.as({ sub: 'ed', operator: true, roles: ['editor'] }),
    on.as({ ...OPERATOR, scope: 'write' }),
  ]) {
    expect([(await install(client)).status, (await client.get('/v1/extensions')).status]).toEqual([
      403, 403,
    ]);
  }
  await install(on.operator, saying('hi'));
  expect(
    (await start({ extensions: {}, dataDir: on.dataDir }).operator.get(`${NOTES}/api/say/x`))
      .status,
  ).toBe(404);
});

it('installs, upgrades, disables and deletes with no restart, here and on another server', async () => {
  const server = start();
  const { operator } = server;
  const other = start({ dataDir: server.dataDir });
  const mcp = await connectMcp(server);
  const said = async (on = server) =>
    (await on.tenant('acme', 'viewer', 'ann').get(`${NOTES}/api/say/a%20b`)).body;
  const form = new FormData();
  form.set('bundle', new Blob([zipOf(filesOf(saying('hi')))]), 'notes.supx');
  const headers = { authorization: `Bearer ${await signToken(OPERATOR)}` };
  const imported = await server.porthole.fetch(
    new Request('http://localhost/api/v1/extensions/import', {
      method: 'POST',
      body: form,
      headers,
    }),
  );
  expect([imported.status, await imported.json()]).toMatchObject([
    201,
    { id: 'acme.notes', result: { added: { routes: ['GET /say/:to'], tools: ['notes_say'] } } },
  ]);
  expect([await said(), await said(other), await mcp.call('notes_say', { times: '2' })]).toEqual([
    ['hi', 'a b', 'ann'],
    ['hi', 'a b', 'ann'],
    { said: 'hihi' },
  ]);

  const stopping = `context.subscriptions.push({ dispose: () => context.log('disposed') }); exports.deactivate = () => { throw new Error('careless'); };`;
  expect((await install(operator, saying('yo') + stopping, { version: '1.1.0' })).status).toBe(200);
  expect([
    (await said())[0],
    (await mcp.client.getPrompt({ name: 'notes_prompt' })).messages[0].content.text,
  ]).toEqual(['yo', 'yo']);
  await expect.poll(async () => (await said(other))[0]).toBe('yo');

  await operator.put(NOTES, { enabled: false });
  expect([
    (await said()).code,
    await mcp.names(),
    (await mcp.client.listPrompts()).prompts.length,
  ]).toEqual(['not_found', expect.not.arrayContaining(['notes_say']), 1]);
  expect(server.logs.join()).toMatch(/careless.*disposed/);
  await expect.poll(async () => (await said(other)).code).toBe('not_found');
  await operator.put(NOTES, { enabled: true });
  expect((await said())[0]).toBe('yo');
  await operator.delete(NOTES);
  expect([(await said()).code, (await operator.get(NOTES)).status]).toEqual(['not_found', 404]);
});

it('refuses a bad bundle, and leaves the old version running', async () => {
  const { operator } = start();
  await install(operator, saying('hi'));
  const bomb = Buffer.from(zipOf(filesOf('', {}, { big: 'x'.repeat(100_000) })));
  // It claims to be smaller than it is.
  bomb.writeUInt32LE(10, bomb.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  for (const [bundle, reason] of [
    [Buffer.from('not a zip'), /not a zip/],
    [bomb, /too many bytes/],
    [zipOf(filesOf('', {}, { '../outside.js': '' })), /invalid relative path/],
    [zipOf(filesOf('', {}, { '..\\outside.js': '' })), /invalid relative path/],
    [zipOf(filesOf('', {}, { '/absolute.js': '' })), /absolute path/],
    [zipOf(filesOf('', {}, { big: '0'.repeat(51 * 1024 * 1024) })), /unpacks to more than/],
    [zipOf({ 'notes/manifest.json': '{}' }), /no manifest.json/],
    [zipOf(filesOf('', { apiVersion: '^2.0.0', newer: true })), /needs the extension API \^2.0.0/],
    [
      zipOf(filesOf('', { version: 'one', activationEvents: ['onUri'] })),
      /version: Expected[^]*activationEvents.0: Expected/,
    ],
    [zipOf(filesOf('', { publisher: 'porthole' })), /publisher: /],
    [zipOf(filesOf('', { browser: 'server/index.cjs' })), /browser: There is no file/],
    [zipOf(filesOf('}')), /did not start/],
    [
      zipOf(filesOf(`${saying('yo')} throw new Error('No licence key');`)),
      /did not start.*No licence key/,
    ],
    [
      zipOf(filesOf(saying('yo').replace('notes_say', 'run_query'))),
      /"run_query" is already among the tools/,
    ],
    [zipOf(filesOf(saying('yo').replace('z.int()', 'z.date()'))), /did not start/],
  ]) {
    expect(await upload(operator, bundle)).toMatchObject({
      status: 400,
      body: { code: 'invalid_bundle', message: expect.stringMatching(reason) },
    });
  }
  expect((await upload(operator, Buffer.alloc(21 * 1024 * 1024))).status).toBe(413);
  expect([
    (await operator.get(`${NOTES}/api/say/x`)).body[0],
    (await operator.get(NOTES)).body.result.manifest.version,
  ]).toEqual(['hi', '1.0.0']);
});

it('reads a manifest with a byte-order mark and CRLF, and serves only its browser files, at an address that must be told', async () => {
  const server = start();
  const manifest = `\uFEFF${JSON.stringify(manifestOf({ browser: 'browser/remoteEntry.js' }), null, 2).replaceAll('\n', '\r\n')}\r\n`;
  await install(
    server.operator,
    '',
    {},
    { 'manifest.json': manifest, 'browser/remoteEntry.js': 'export {};' },
  );
  const [{ entry_path, revision }] = (
    await server.tenant('acme', 'viewer').get('/v1/extensions/active')
  ).body.result;
  const { text, headers } = await server.anonymous.get(entry_path);
  expect([text, headers.get('content-type')]).toEqual([
    'export {};',
    expect.stringContaining('javascript'),
  ]);
  for (const path of [
    entry_path.replace(revision, 'guess'),
    entry_path.replace('browser/remoteEntry.js', 'server/index.cjs'),
    entry_path.replace('remoteEntry.js', '..%2Fserver/index.cjs'),
  ]) {
    expect((await server.anonymous.get(path)).status).toBeGreaterThanOrEqual(401);
  }
});

it('reaches data as its caller, and reports its faults without their text', async () => {
  const server = start({ queryTimeoutSeconds: 1 });
  const { datasetId } = await shopWithRule(server);
  await install(
    server.operator,
    `const add = (path, handle, role) => context.addRoute({ method: 'GET', path, handle, role });
    add('/count', async (request, { data }) => [
      (await data.chartData({ datasource: { id: ${datasetId} }, queries: [{ metrics: ['count'] }] }))[0].data[0].count,
      (await data.sql({ sql: 'SELECT COUNT(*) AS n FROM orders' })).rows[0].n,
      request.headers.get('authorization'),
    ]);
    add('/throw', () => { throw new Error('secret detail'); });
    add('/refuse', () => { throw new kit.RequestError('No such note', 404); });
    add('/hang', () => new Promise(() => {}));
    add('/admin', () => new Response('text'), 'admin');`,
  );
  const acme = server.tenant('acme', 'viewer');
  const get = (path: string, client = acme) => client.get(`${NOTES}/api/${path}`);
  const hung = get('hang');
  expect([
    (await get('count')).body,
    (await get('count', server.tenant('globex', 'viewer'))).status,
  ]).toEqual([[3, 3, null], 403]);
  expect([
    (await get('admin')).status,
    (await get('admin', server.operator)).text,
    (await get('count', server.anonymous)).status,
  ]).toEqual([403, 'text', 401]);
  expect(await get('refuse')).toMatchObject({ status: 404, body: { message: 'No such note' } });
  expect((await get('throw')).body).toEqual({
    code: 'extension_failed',
    message: "The extension acme.notes failed. The server's log has the cause.",
  });
  expect([server.logs.join(), (await hung).body.code]).toEqual([
    expect.stringContaining('secret detail'),
    'extension_timeout',
  ]);
});

it('adds a connector, whose form fills itself', async () => {
  const { operator } = start();
  await install(
    operator,
    `const { z } = require('zod');
    context.addConnector(kit.defineConnector({
      type: 'shelves', name: 'Shelves', credentials: [], dialect: kit.standardDialect,
      configuration: z.object({ shelf: kit.dynamicField(z.string(), { dependsOn: [], options: async () => ['top', 'bottom'] }) }),
      connect: async () => { throw new kit.ConnectorError('not_found', 'That shelf is empty.', { field: 'shelf' }); },
    }));`,
  );
  expect(
    (await operator.post('/schema/configuration?type=shelves', {})).body.properties.shelf.enum,
  ).toEqual(['bottom', 'top']);
  expect(
    (
      await operator.post('/v1/connection/test', {
        type: 'shelves',
        configuration: { shelf: 'top' },
      })
    ).text,
  ).toContain('That shelf is empty.');
  await operator.put(NOTES, { enabled: false });
  expect((await operator.get('/v1/connector')).text).not.toContain('shelves');
});

it('loads a folder again when it is built again, and keeps the last good build', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'porthole-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const build = (activate: string) => {
    for (const [path, text] of Object.entries(filesOf(activate))) {
      mkdirSync(dirname(join(folder, 'dist', path)), { recursive: true });
      writeFileSync(join(folder, 'dist', path), text);
    }
  };
  build(saying('hi'));
  const { operator } = start({ extensions: { enabled: true, folders: [folder] } });
  const said = async () => (await operator.get(`${NOTES}/api/say/x`)).body[0];
  expect(await said()).toBe('hi');
  build(saying('yo'));
  await expect.poll(said).toBe('yo');
  build("throw new Error('Half done');");
  await expect.poll(async () => (await operator.get(NOTES)).body.result.error).toBe('Half done');
  expect([await said(), (await operator.delete(NOTES)).status]).toEqual(['yo', 400]);
});

it("lists the tables that SQL reads, with the flag off and under the caller's rules", async () => {
  const server = start({ extensions: {} });
  const { connectionId, datasetId } = await shopWithRule(server);
  const ask = (client, sql: string) =>
    client.post('/v1/extensions/porthole/dataset-references/api/references', {
      connection_id: connectionId,
      sql,
    });
  const sql = 'WITH recent AS (SELECT * FROM orders) SELECT * FROM recent';
  const latest = (time: string) => ({ column: 'ordered_at', value: Date.parse(time) });
  expect((await ask(server.operator, sql)).body.result).toMatchObject([
    {
      name: 'orders',
      dataset_id: datasetId,
      estimated_rows: 5,
      latest: latest('2024-03-10T08:30Z'),
    },
  ]);
  expect((await ask(server.tenant('acme', 'viewer'), sql)).body.result).toMatchObject([
    { estimated_rows: null, latest: latest('2024-02-01T00:00Z') },
  ]);
  expect((await ask(server.operator, 'SELECT * FROM')).status).toBe(400);
});

it('lists a tool only to a token that has the scope of its role', async () => {
  const server = start();
  await install(
    server.operator,
    `context.addTool({ name: 'notes_all', description: 'For admins.', role: 'admin', input: kit.z.object({}), run: () => ({}) })`,
  );
  expect(await (await connectMcp(server)).names()).toContain('notes_all');
  const narrowed = await connectMcp(server, { ...OPERATOR, scope: 'read' });
  expect(await narrowed.names()).not.toContain('notes_all');
});

it('checks for changes once for all the requests that came while it was busy', async () => {
  const server = start();
  const services = await openServices(
    parseOptions({
      dataDir: server.dataDir,
      extensions: { enabled: true },
      rollups: { enabled: false },
    }),
  );
  const reads = vi.spyOn(services.db, 'selectFrom');
  // As on a server that shares its metadata and has no word from Redis.
  for (let requests = 0; requests < 50; requests += 1) {
    services.changes.forget();
    void services.loadedExtensions.follow();
  }
  await services.close();
  expect(reads).toHaveBeenCalledTimes(1);
});
