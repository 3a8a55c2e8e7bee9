// Routes, settings and stored data against what was released. See "Promises" in CONTRIBUTING.md.
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { extensionManifestSchema } from '@porthole/protocol';
import { postgresMissing, startPostgres } from '@porthole/test-support/postgres';
import { departuresFrom } from '@porthole/test-support/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import manifest from '../package.json' with { type: 'json' };
import { builtInConnectors } from '../src/built-in-connectors.ts';
import { VARIABLE_NAMES } from '../src/launcher/environment.ts';
import { ROUTES } from '../src/operations/route-list.ts';
import { observeStore, openReleased, recordStore } from './support/released-store.ts';
import { CLI } from './support/server-process.ts';
import { newDatabase, SECRET_KEY } from './support/shared-state.ts';

const STORES = join(import.meta.dirname, 'fixtures/stores');

/** What a schema accepts, a line for each thing. A field that becomes required loses its `?`. */
function linesOf(path: string, schema): string[] {
  const members = schema.anyOf ?? schema.oneOf;
  if (members) return members.flatMap((member) => linesOf(path, member));
  if (schema.enum ?? 'const' in schema)
    return (schema.enum ?? [schema.const]).map((value) => `${path}: ${JSON.stringify(value)}`);
  const fields = Object.entries(schema.properties ?? {}).flatMap(([name, inner]) =>
    linesOf(`${path}.${name}${schema.required?.includes(name) ? '' : '?'}`, inner),
  );
  const items = [schema.prefixItems ?? schema.items ?? []]
    .flat()
    .flatMap((item) => linesOf(`${path}[]`, item));
  return fields.length + items.length > 0
    ? [...fields, ...items]
    : [`${path}: ${schema.type ?? 'any'}`];
}
const accepted = (path: string, schema) =>
  schema ? linesOf(path, z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })) : [];

it('keeps its routes, their inputs, its settings and the extension manifest', () => {
  const lines = [
    ...ROUTES.flatMap(({ route, query, body }) => [
      route,
      ...accepted(`${route} query`, query),
      ...accepted(`${route} body`, body),
    ]),
    ...builtInConnectors().flatMap(({ type, configuration }) =>
      accepted(`connector ${type}`, configuration),
    ),
    ...accepted('extension.json', extensionManifestSchema),
    ...VARIABLE_NAMES,
  ];
  expect(
    departuresFrom(new URL('fixtures/routes-and-settings.txt', import.meta.url), lines),
  ).toEqual({ broken: [], unrecorded: [] });
});

it('documents every setting', () => {
  const docs = join(import.meta.dirname, '../../../docs');
  const text = ['server.md', 'limits.md']
    .map((name) => readFileSync(join(docs, name), 'utf8'))
    .join();
  expect(VARIABLE_NAMES.filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
});

if (process.env.PORTHOLE_TEST_RECORD && !existsSync(join(STORES, manifest.version))) {
  mkdirSync(join(STORES, manifest.version), { recursive: true });
  await recordStore(join(STORES, manifest.version));
}

it('has a store made by this release', () =>
  expect(readdirSync(STORES)).toContain(manifest.version));

describe.each(readdirSync(STORES))('what release %s stored', (release) => {
  const stored = (name: string) => gunzipSync(readFileSync(join(STORES, release, `${name}.gz`)));
  const { time, answers } = JSON.parse(readFileSync(join(STORES, release, 'answers.json'), 'utf8'));

  async function expectWhole(load: (dataDir: string) => object | Promise<object>) {
    const dataDir = mkdtempSync(join(tmpdir(), 'porthole-test-'));
    const options = await load(dataDir);
    // Its rollup is then still fresh.
    vi.useFakeTimers({ toFake: ['Date'], now: time });
    const server = await openReleased({ dataDir, ...options });
    onTestFinished(() =>
      server.close().finally(() => (vi.useRealTimers(), rmSync(dataDir, { recursive: true }))),
    );
    expect(await observeStore(server)).toMatchObject(answers);
  }

  it('opens whole', () =>
    expectWhole((dataDir) => {
      writeFileSync(join(dataDir, 'metadata.sqlite'), stored('metadata.sqlite'));
      return {};
    }));

  it.skipIf(postgresMissing)('is imported whole into PostgreSQL', async () => {
    const postgres = await startPostgres();
    onTestFinished(() => postgres.stop());
    await expectWhole(async (dataDir) => {
      const databaseUrl = await newDatabase(postgres);
      const env = {
        PORTHOLE_DATA_DIR: dataDir,
        PORTHOLE_DATABASE_URL: databaseUrl,
        PORTHOLE_SECRET_KEYS: SECRET_KEY,
      };
      expect(
        spawnSync(process.execPath, [CLI, 'import', '-'], {
          env,
          input: stored('export.jsonl'),
          encoding: 'utf8',
        }),
      ).toMatchObject({ status: 0 });
      return { databaseUrl };
    });
  });
});
