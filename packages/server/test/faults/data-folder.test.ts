import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { postgresMissing, startPostgres, type TestPostgres } from '@porthole/test-support/postgres';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startPorthole } from '../support/harness.ts';
import { startServerProcess } from '../support/server-process.ts';
import { loadSales, shareSales } from './shop.ts';
import { startTraffic } from './traffic.ts';

const folder = mkdtempSync(join(tmpdir(), 'porthole-faults-'));
afterAll(() => rmSync(folder, { recursive: true }));
const newFolder = () => mkdtempSync(join(folder, 'data-'));

/** Runs a command with 8 MB of its own at `path`. No other process has the mount, and it ends with this one. */
const onSmallDisk = (path: string) => [
  'unshare',
  ...(process.getuid?.() === 0 ? [] : ['--map-root-user']),
  '--mount',
  'sh',
  '-c',
  'mount -t tmpfs -o size=8m tmpfs "$0" && exec "$@"',
  path,
];

const [program, ...words] = onSmallDisk(newFolder());
const trial = spawnSync(program, [...words, 'true'], { encoding: 'utf8' });
const cannotMount = trial.status === 0 ? undefined : (trial.error?.message ?? trial.stderr.trim());

function reopen(dataDir: string, options = {}) {
  const server = startPorthole({ dataDir, ...options });
  onTestFinished(() => server.close());
  return server;
}

describe.skipIf(postgresMissing)(
  'a data folder with no room, under load',
  { timeout: 120_000 },
  () => {
    let warehouse: TestPostgres;
    beforeAll(async () => loadSales((warehouse = await startPostgres())));
    afterAll(() => warehouse.stop());

    async function serve(dataDir: string, through: string[]) {
      const env = { PORTHOLE_DATA_DIR: dataDir, PORTHOLE_SAMPLE: 'false' };
      const server = await startServerProcess(env, { through });
      return {
        server,
        traffic: startTraffic([server], await shareSales(server.operator, warehouse)),
      };
    }

    it('refuses writes on a full file system, answers charts, and saves again once there is room', async ({
      skip,
    }) => {
      skip(cannotMount !== undefined, `A file system cannot be mounted here: ${cannotMount}`);
      const dataDir = newFolder();
      const { server, traffic } = await serve(dataDir, onSmallDisk(dataDir));
      const mounted = `/proc/${server.pid}/root${dataDir}`;
      await traffic.flows();

      const filler = join(mounted, 'filler');
      expect(() => appendFileSync(filler, Buffer.alloc(8 * 1024 * 1024))).toThrow(/ENOSPC/);
      await traffic.until(/^503 storage_full$/, { kinds: ['write'], times: 6 });
      await traffic.flows({ kinds: ['read', 'refresh'] });
      rmSync(filler);
      await traffic.flows();
      await traffic.stop();

      // The files as a crash would leave them.
      const copy = newFolder();
      cpSync(mounted, copy, { recursive: true });
      await traffic.verify(/^503 storage_full$/, [server, reopen(copy)]);
      expect(traffic.failures().filter(({ kind }) => kind !== 'write')).toEqual([]);
    });

    it('refuses writes beyond a limit on file size, answers charts, and keeps the rest when it is killed', async () => {
      const dataDir = newFolder();
      const { server, traffic } = await serve(dataDir, [
        'sh',
        '-c',
        'ulimit -f 2000 && exec "$@"',
        'sh',
      ]);
      await traffic.until(/^503 /, { kinds: ['write'], times: 6 });
      await traffic.flows({ kinds: ['read', 'refresh'] });
      await traffic.stop();
      await server.kill('SIGKILL');
      await traffic.verify(/^503 metadata_unavailable$/, [reopen(dataDir)]);
      expect(traffic.failures().filter(({ kind }) => kind !== 'write')).toEqual([]);
    });
  },
);

it('answers 503 from a handler whose store cannot be opened, until it can', async () => {
  const dataDir = newFolder();
  const file = join(dataDir, 'metadata.sqlite');
  writeFileSync(file, 'These bytes are not SQLite. '.repeat(100));
  const origin = 'https://app.example.com';
  const { operator, anonymous, logs } = reopen(dataDir, { allowedOrigins: [origin] });

  const refused = await operator.get('/v1/chart', { headers: { origin } });
  expect(refused).toMatchObject({ status: 503, body: { code: 'not_started' } });
  expect(refused.text).not.toContain(dataDir);
  expect(Object.fromEntries(refused.headers)).toMatchObject({
    'access-control-allow-origin': origin,
    'retry-after': '2',
  });
  expect((await anonymous.get('/health')).body).toEqual({ status: 'ok' });
  expect((await anonymous.get('/health/ready')).status).toBe(503);
  expect(logs).toEqual([expect.stringMatching(/metadata\.sqlite: file is not a database/)]);

  rmSync(file);
  await expect.poll(async () => (await operator.get('/v1/chart')).status).toBe(200);
});
