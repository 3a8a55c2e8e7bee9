import { startTrino } from '@porthole/test-support/trino';
import { expect, onTestFinished, test } from 'vitest';
import { trino } from '../src/index.ts';
import { firstRow, never, openSession } from './support/open-session.ts';

test('reads the catalog, every page of a result, and local days', async () => {
  const server = await startTrino();
  onTestFinished(() => server.stop());
  await server.sql('CREATE SCHEMA shop; CREATE TABLE shop.t AS SELECT range AS n FROM range(1200)');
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
  await expect(firstRow(session, 'SELECT missing')).rejects.toMatchObject({ code: 'query_failed' });
});
