import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { clickhouse, trino } from '../src/index.ts';
import { firstRow, never, openSession } from './support/open-session.ts';

async function serve(answer) {
  const seen: string[] = [];
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      seen.push(`${request.method} ${body || request.url}`);
      return response.end(answer(body || request.url, response));
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as { port: number };
  const auth = { auth_type: 'user_password', username: 'reader' };
  return { seen, port, form: { host: 'db.test', port, ssl_mode: 'disable', auth } };
}

test.each([
  ['ClickHouse', clickhouse()],
  ['Trino', trino()],
])('%s tries refused credentials once', async (_name, connector) => {
  const { form, seen } = await serve((_sql, response) => {
    response.statusCode = 401;
    return 'Code: 516. DB::Exception: Authentication failed';
  });
  await expect(openSession(connector, form)).rejects.toMatchObject({ field: 'auth.password' });
  expect(seen).toHaveLength(1);
});

test('ClickHouse escapes values, keeps digits and reports an error that follows rows', async () => {
  const rows = '["n"]\n["Int64"]\n["9007199254740993"]\n';
  const { form, seen } = await serve((sql) =>
    sql === 'fail' ? `${rows}Code: 241. DB::Exception: Memory limit\n` : rows,
  );
  const session = await openSession(clickhouse(), form);
  expect(await firstRow(session, `SELECT '?', ?`, ["\\'"])).toEqual({ n: '9007199254740993' });
  expect(seen[1]).toBe(String.raw`POST SELECT '?', '\\\''`);
  await expect(firstRow(session, 'fail')).rejects.toThrow('Memory limit');
});

test('Trino pages on its own server, keeps digits and cancels when the reader leaves', async () => {
  const other = await serve(() => '');
  const page = '"columns":[{"name":"n","type":"bigint"}],"data":[[9007199254740993]]';
  const { form, seen } = await serve((sql) => {
    if (sql === '/next') return `{"id":"q",${page}}`;
    return `{"id":"q","nextUri":"http://127.0.0.1:${other.port}/next"${sql === 'long' ? `,${page}` : ''}}`;
  });
  const session = await openSession(trino(), form);
  expect(await firstRow(session, 'SELECT ?', ["it's"])).toEqual({ n: '9007199254740993' });
  expect(seen).toContain(`POST EXECUTE IMMEDIATE 'SELECT ?' USING 'it''s'`);
  const batches = session.stream({ sql: 'long' }, never);
  await batches.next();
  await batches.return();
  await session.close();
  expect(seen.at(-1)).toBe('DELETE /next');
  expect(other.seen).toEqual([]);
});

test('Trino behind a gateway that loses its transaction still answers', async () => {
  const { form, seen } = await serve((sql, response) => {
    if (sql.startsWith('START')) response.setHeader('x-trino-started-transaction-id', 't1');
    return response.req.headers['x-trino-transaction-id'] === 't1'
      ? '{"id":"q","error":{"errorName":"UNKNOWN_TRANSACTION","message":"Unknown"}}'
      : '{"id":"q","columns":[{"name":"n","type":"integer"}],"data":[[2]]}';
  });
  const session = await openSession(trino(), form);
  expect((await session.query({ sql: 'SELECT 2', isTypedByUser: true }, never)).rowCount).toBe(1);
  await session.close();
  expect(seen.slice(1)).toEqual(
    ['START TRANSACTION READ ONLY', 'SELECT 2', 'SELECT 2', 'ROLLBACK'].map((sql) => `POST ${sql}`),
  );
});

test.each([
  [{ auth: { username: '李' } }, 'auth.username'],
  [{ auth: { username: 'reader', password: '€' }, ssl_mode: 'verify-full' }, 'auth.password'],
  [{ database: '李' }, 'database'],
])('Trino is sent nothing that it would misread: %j', async (more, field) => {
  const { form, seen } = await serve(() => '');
  await expect(openSession(trino(), { ...form, ...more })).rejects.toMatchObject({
    field,
    message: expect.stringContaining('Latin-1'),
  });
  expect(seen).toEqual([]);
});
