import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launch } from '../src/launcher.ts';
import { COMPILE_CACHE, JWT_SECRET, signToken } from './support/harness.ts';
import { CLI } from './support/server-process.ts';

const dataDir = mkdtempSync(join(tmpdir(), 'porthole-mcp-'));
let local;
beforeAll(async () => {
  local = await launch({
    env: { PORTHOLE_DATA_DIR: dataDir },
    port: 0,
    pages: (_request, response) => response.writeHead(404).end(),
  });
});
afterAll(() => local.close().then(() => rmSync(dataDir, { recursive: true })));

const LIST = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/list' });
const curl = (url: string, headers = {}, body = LIST) =>
  fetch(url, { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body });
const listTools = async () => (await (await curl(`${local.url}/mcp`)).json()).result.tools;

const TRANSPORTS = {
  HTTP: () => new StreamableHTTPClientTransport(new URL(`${local.url}/mcp`)),
  stdio: () =>
    new StdioClientTransport({
      command: process.execPath,
      args: [CLI, 'mcp'],
      env: { ...COMPILE_CACHE, PORTHOLE_DATA_DIR: dataDir },
    }),
};

describe.each(Object.entries(TRANSPORTS))('the official client over %s', (_name, transport) => {
  it.each(['2024-10-07', '2024-11-05', '2025-03-26', '2025-06-18', '2025-11-25', '2026-07-28'])(
    'speaks revision %s',
    async (revision) => {
      const options =
        revision < '2026'
          ? { supportedProtocolVersions: [revision] }
          : { versionNegotiation: { mode: { pin: revision } } };
      const client = new Client({ name: 'test', version: '1.0.0' }, options);
      await client.connect(transport());
      onTestFinished(() => client.close());
      const { structuredContent } = await client.callTool({
        name: 'query_dataset',
        arguments: { dataset_id: 1, metrics: ['COUNT_DISTINCT(tenant)'] },
      });
      expect([
        client.getNegotiatedProtocolVersion(),
        (await client.listTools()).tools.length > 20,
        structuredContent.rows,
      ]).toEqual([revision, true, [{ 'COUNT_DISTINCT(tenant)': 3 }]]);
    },
  );
});

it.each([
  'server-initialize',
  'ping',
  'logging-set-level',
  'tools-list',
  'resources-list',
  'prompts-list',
  'dns-rebinding-protection',
])('passes the conformance scenario %s', async (scenario) => {
  const program = join(
    import.meta.dirname,
    '../node_modules/@modelcontextprotocol/conformance/dist/index.js',
  );
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [program, 'server', '--url', `${local.url}/mcp`, '--scenario', scenario],
    { cwd: dataDir },
  );
  expect(stdout).toMatch(/Passed: ([1-9])\/\1, 0 failed/);
});

it('answers plain curl with JSON, at the root and under the base path', async () => {
  for (const path of ['/mcp', '/api/mcp/'])
    expect((await curl(local.url + path)).headers.get('content-type')).toContain(
      'application/json',
    );
  expect((await (await curl(`${local.url}/mcp`, {}, '{')).json()).error.code).toBe(-32_700);
});

it('lists inline schemas that a strict client takes', async () => {
  const faults = (schema, path: string): string[] => [
    ...(typeof schema.type !== 'string' ||
    ['$ref', 'anyOf', 'oneOf', 'allOf'].some((key) => key in schema)
      ? [path]
      : []),
    ...(schema.type === 'array' ? faults(schema.items ?? {}, `${path}[]`) : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, inner]) =>
      faults(inner, `${path}.${name}`),
    ),
  ];
  expect((await listTools()).flatMap(({ name, inputSchema }) => faults(inputSchema, name))).toEqual(
    [],
  );
});

it('breaks nothing in the recorded contract', async () => {
  const lines = (schema, path: string): string[] => [
    `${path}: ${schema.type}`,
    ...(schema.enum ?? []).map((value) => `${path} = ${value}`),
    ...(schema.items ? lines(schema.items, `${path}[]`) : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, inner]) =>
      lines(inner, `${path}.${name}`),
    ),
    ...(schema.required ?? []).map((name) => `${path} requires ${name}`),
  ];
  const current: string[] = (await listTools()).flatMap(({ name, inputSchema }) =>
    lines(inputSchema, name),
  );
  const file = join(import.meta.dirname, 'fixtures/mcp-contract.txt');
  if (process.env.PORTHOLE_TEST_RECORD) writeFileSync(file, `${current.join('\n')}\n`);
  const recorded = readFileSync(file, 'utf8').trim().split('\n');
  const isRequirement = (line: string) => line.includes(' requires ');
  const gone = recorded.filter((line) => !isRequirement(line) && !current.includes(line));
  const newlyRequired = current.filter(
    (line) =>
      isRequirement(line) &&
      !recorded.includes(line) &&
      recorded.includes(`${line.split(' ')[0]}: object`),
  );
  expect({ gone, newlyRequired }).toEqual({ gone: [], newlyRequired: [] });
});

it('tells a client where to get a token, and only the log why one failed', async () => {
  const env = {
    PORTHOLE_DATA_DIR: dataDir,
    PORTHOLE_JWT_SECRET: JWT_SECRET,
    PORTHOLE_JWT_ISSUER: 'https://id.test',
  };
  const guarded = await launch({
    env,
    port: 0,
    pages: (_request, response) => response.writeHead(404).end(),
  });
  onTestFinished(() => guarded.close());
  const claims = { sub: 'u', tenant_id: 'acme', roles: ['viewer'], iss: 'https://id.test' };
  for (const url of [`${guarded.url}/mcp`, `${guarded.url}/api/mcp`]) {
    const refused = await curl(url, {
      authorization: `Bearer ${await signToken({ ...claims, exp: 1 })}`,
    });
    expect([refused.status, (await refused.json()).message]).toEqual([
      401,
      'A valid bearer token is needed.',
    ]);
    const metadata = await fetch(
      /resource_metadata="(.+)"/.exec(refused.headers.get('www-authenticate'))[1],
    );
    expect(await metadata.json()).toMatchObject({
      resource: url,
      authorization_servers: ['https://id.test'],
    });
    const authorization = `Bearer ${await signToken(claims)}`;
    expect([
      (await curl(url, { authorization })).status,
      (await curl(url, { authorization, origin: 'https://other.test' })).status,
    ]).toEqual([200, 403]);
  }
});
