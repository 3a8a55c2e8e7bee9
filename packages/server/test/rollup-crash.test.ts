import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { postgresMissing } from '@porthole/test-support/postgres';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startGatedPostgres } from './support/gated-postgres.ts';
import { askAnew, settledRollups } from './support/rollups.ts';
import { startServerProcess } from './support/server-process.ts';

it.skipIf(postgresMissing)(
  'goes on with a build that was killed, and leaves no wrong answer or stray file',
  { timeout: 90_000 },
  async () => {
    const postgres = await startGatedPostgres();
    const dataDir = mkdtempSync(join(tmpdir(), 'porthole-test-'));
    onTestFinished(() =>
      postgres.stop().finally(() => rmSync(dataDir, { recursive: true, force: true })),
    );
    // Reading a recent row's amount waits at the gate.
    await postgres.sql(`CREATE TABLE stored AS SELECT current_date - n % 360 AS day, 1 AS amount FROM generate_series(1, 3600) AS n;
    CREATE FUNCTION held() RETURNS int STABLE LANGUAGE plpgsql AS 'BEGIN RETURN public.pass() * 0; END';
    CREATE VIEW sales AS SELECT day, CASE WHEN day > current_date - 100 THEN amount + (SELECT held()) ELSE amount END AS amount FROM stored`);
    await postgres.setGate('shut');
    const total = {
      metrics: [
        {
          expressionType: 'SIMPLE',
          aggregate: 'SUM',
          column: { column_name: 'amount' },
          label: 'total',
        },
      ],
    };

    const first = await startServerProcess({ PORTHOLE_DATA_DIR: dataDir });
    const acceleration = {
      rollups: [{ metrics: [{ aggregate: 'SUM', column: 'amount' }] }],
      settled_after: { column: 'day', days: 1 },
    };
    const { id } = await postgres.datasetOn(first.operator, 'sales', { acceleration });
    await vi.waitFor(async () => {
      expect((await first.operator.get(`/v1/dataset/${id}/rollups`)).body.result).toMatchObject([
        { state: 'building', progress: { done: 8, total: 13 } },
      ]);
    }, 30_000);
    await first.kill('SIGKILL');
    const [left] = readdirSync(join(dataDir, 'rollups'));
    await postgres.setGate('open');

    const second = await startServerProcess({
      PORTHOLE_DATA_DIR: dataDir,
      PORTHOLE_ROLLUPS: 'false',
    });
    expect((await askAnew(second.operator, id, total)).data).toEqual([{ total: 3600 }]);
    expect([left, readdirSync(join(dataDir, 'rollups'))]).toEqual([expect.any(String), []]);
    await second.kill('SIGTERM');

    // Were the periods that are done read again, this would show.
    await postgres.sql('DELETE FROM stored WHERE day = current_date - 300');
    const third = await startServerProcess({ PORTHOLE_DATA_DIR: dataDir });
    expect(await settledRollups(third.operator, id)).toMatchObject([
      { state: 'ready', source_rows: 3600 },
    ]);
    expect(await askAnew(third.operator, id, total)).toMatchObject({
      data: [{ total: 3600 }],
      acceleration: { source: 'rollup' },
    });
    expect(readdirSync(join(dataDir, 'rollups'), { recursive: true })).toHaveLength(1);
  },
);
