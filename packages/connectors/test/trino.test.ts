import { startTrino } from '@porthole/test-support/trino';
import { expect, onTestFinished, test } from 'vitest';
import { trino } from '../src/index.ts';
import { firstRow, never, openSession } from './support/open-session.ts';

test(
  'Trino gives its catalog, every page of a result, and local days',
  { timeout: 90_000 },
  async () => {
    const server = await startTrino();
    onTestFinished(() => server.stop());
    const numbers = Array.from({ length: 1200 }, (_, n) => `(${n})`);
    await server.sql('CREATE SCHEMA shop');
    await server.sql('CREATE TABLE shop.t (n bigint)');
    await server.sql(`INSERT INTO shop.t VALUES ${numbers.join()}`);
    const { dialect } = trino();
    const session = await openSession(trino(), server.configuration);

    const { tables } = await session.listTables({ limit: 5, offset: 0 }, never);
    expect(tables).toEqual([{ schema: 'shop', name: 't', type: 'table' }]);
    expect(await session.listColumns(tables[0], never)).toEqual([
      { name: 'n', type: 'bigint', kind: 'number' },
    ]);
    expect((await session.query({ sql: 'SELECT n FROM shop.t' }, never)).rowCount).toBe(1200);

    const local = dialect.sqlToZone?.(dialect.sqlFromText('?', 'temporal', ''), 'Asia/Tokyo') ?? '';
    const sql = `SELECT ${dialect.sqlAddTime(dialect.sqlTruncate(local, 'day'), '1', 'hour')} AS v`;
    expect(await firstRow(session, sql, ['2024-01-31 20:00:00'])).toEqual({
      v: Date.UTC(2024, 1, 1, 1),
    });
    await expect(firstRow(session, 'SELECT missing')).rejects.toMatchObject({
      code: 'query_failed',
    });
  },
);
