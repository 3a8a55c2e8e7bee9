import { pbkdf2 } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Frame } from '@porthole/query';
import { mysqlMissing, startMySql } from '@porthole/test-support/mysql';
import { postgresMissing, startPostgres } from '@porthole/test-support/postgres';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { duckdb, mysql, postgres, type Session } from '../src/index.ts';
import { firstRow, never, openSession } from './support/open-session.ts';

/** No machine could hold this many rows. */
const ENDLESS = 1e12;

const ENGINES = [
  {
    connector: duckdb(),
    numbers: (count: number) => `(SELECT range + 1 AS n FROM range(${count})) AS numbers`,
    failing: `CAST(CASE WHEN n < 3000000 THEN '1' ELSE 'x' || n END AS INTEGER)`,
  },
  {
    connector: postgres(),
    start: startPostgres,
    missing: postgresMissing,
    numbers: (count: number) => `(SELECT generate_series(1, ${count}) AS n) AS numbers`,
    failing: '1 / (n - 9000)',
  },
  {
    connector: mysql(),
    async start() {
      const server = await startMySql();
      const rows = Array.from({ length: 10_000 }, (_, index) => `(${index + 1})`);
      await server.sql(
        `CREATE DATABASE d; CREATE TABLE d.t (n INT PRIMARY KEY); INSERT INTO d.t VALUES ${rows.join()}`,
      );
      return server;
    },
    missing: mysqlMissing,
    numbers: (count: number) =>
      count === ENDLESS
        ? '(SELECT a.n FROM d.t a, d.t b, d.t c) AS numbers'
        : `(SELECT n FROM d.t WHERE n <= ${count}) AS numbers`,
    failing: 'EXP(n / 10)',
  },
];

for (const { connector, start, missing, numbers, failing } of ENGINES) {
  describe.skipIf(missing)(`a stream from ${connector.name}`, () => {
    let server;
    let session: Session;
    beforeAll(async () => {
      server = await start?.();
      const { host, port, username, password } = server ?? {};
      session = await openSession(
        connector,
        server ? { host, port, auth: { username, password } } : {},
      );
    });
    afterAll(() => session.close().finally(() => server?.stop()));

    async function readAll(sql: string, params?: number[], signal = never) {
      const batches: Frame[] = [];
      for await (const batch of session.stream!({ sql, params }, signal)) batches.push(batch);
      return batches;
    }
    const one = () => firstRow(session, 'SELECT 1 AS one');

    it('gives every row, in bounded batches', async () => {
      const batches = await readAll(
        `SELECT n FROM ${numbers(9000)} WHERE n > ${connector.dialect.placeholder(1)}`,
        [808],
      );
      expect(batches.flatMap(({ columns }) => columns[0]?.values)).toEqual(
        Array.from({ length: 8192 }, (_, index) => index + 809),
      );
      expect(Math.max(...batches.map(({ rowCount }) => rowCount))).toBeLessThanOrEqual(2048);
    });

    it('gives typed columns when there are no rows', async () => {
      const [batch] = await readAll(
        `SELECT DATE '2024-01-01' AS day FROM ${numbers(5)} WHERE n < 0`,
      );
      expect(batch).toEqual({
        rowCount: 0,
        columns: [
          { name: 'day', kind: 'temporal', type: expect.stringMatching(/^date$/i), values: [] },
        ],
      });
    });

    it('stops when the reader leaves', async () => {
      for await (const batch of session.stream!(
        { sql: `SELECT n FROM ${numbers(ENDLESS)}` },
        never,
      )) {
        expect(batch.columns[0]?.values[0]).toBeGreaterThan(0);
        break;
      }
      expect(await one()).toEqual({ one: 1 });
    });

    it('stops when aborted while it waits for a row', async () => {
      const sql = `SELECT MAX(n % 7) FROM ${numbers(ENDLESS)}`;
      await expect(readAll(sql, [], AbortSignal.timeout(200))).rejects.toMatchObject({
        name: 'TimeoutError',
      });
      expect(await one()).toEqual({ one: 1 });
    });

    it('does not pass a late failure off as the end', async () => {
      await expect(readAll(`SELECT ${failing} FROM ${numbers(4_000_000)}`)).rejects.toMatchObject({
        code: 'query_failed',
      });
      expect(await one()).toEqual({ one: 1 });
    });
  });
}

it('leaves threads for other work while long DuckDB queries run', async () => {
  const session = await openSession(duckdb(), {});
  const stop = new AbortController();
  onTestFinished(() => {
    stop.abort();
    return session.close();
  });
  const sql = `SELECT MAX(range % 7) FROM range(${ENDLESS})`;
  const queries = Array.from({ length: 8 }, () =>
    session.query({ sql }, stop.signal).catch((error) => error.name),
  );
  await sleep(300);
  expect(await promisify(pbkdf2)('a', 'b', 1, 8, 'sha256')).toHaveLength(8);
  stop.abort();
  expect(new Set(await Promise.all(queries))).toEqual(new Set(['AbortError']));
});
