import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { createShopDataset, requestOf, writeDuckDbFile } from './support/duckdb-file.ts';
import { startPorthole } from './support/harness.ts';
import { overHttp } from './support/over-http.ts';

const server = startPorthole({ maxExportRows: 20_000 });
const { operator } = server;
let things: number, many: number;

const COLUMNS = ['id', '=name', 'big', 'exact', 'day', 'seen', 'ok'];
const ALL = { columns: COLUMNS, orderby: [['id', true]] };
const download = (result_format: string, id: number, ...queries: object[]) =>
  operator.post('/v1/chart/data', { ...requestOf(id, ...queries), result_format });

beforeAll(async () => {
  await writeDuckDbFile(
    server,
    'shop.duckdb',
    `CREATE TABLE orders (id INT, "=name" TEXT, big BIGINT, exact DECIMAL(38, 9), day DATE, seen TIMESTAMP, ok BOOLEAN);
    INSERT INTO orders VALUES
      (1, 'Zoë, "東京" <&>' || chr(10) || '🙂', -9007199254740993, -12345678901234567890.123456789, '2024-02-29', '2024-02-29 12:00:00', true),
      (2, '=cmd|calc', 1234567890123456, -1.5, '1850-01-01', NULL, false),
      (3, NULL, 123456789012345, NULL, NULL, NULL, NULL);
    CREATE TABLE many AS SELECT n, CASE n WHEN 0 THEN repeat('x', 40000) END AS essay FROM range(30000) AS numbers (n)`,
  );
  const shop = await createShopDataset(operator);
  things = shop.datasetId;
  many = await operator.create('/v1/dataset', {
    connection_id: shop.connectionId,
    table_name: 'many',
  });
});
afterAll(() => server.close());

describe('exports', () => {
  it('writes CSV that a spreadsheet reads safely, with every digit', async () => {
    const { bytes, headers } = await download('csv', things, ALL);
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
    expect(headers.get('content-disposition')).toMatch(
      /^attachment; filename="orders_\d{8}_\d{6}\.csv"/,
    );
    expect(parse(bytes, { bom: true })).toEqual([
      ['id', "'=name", 'big', 'exact', 'day', 'seen', 'ok'],
      [
        '1',
        'Zoë, "東京" <&>\n🙂',
        '-9007199254740993',
        '-12345678901234567890.123456789',
        '2024-02-29',
        '2024-02-29 12:00:00',
        'true',
      ],
      ['2', "'=cmd\\|calc", '1234567890123456', '-1.5', '1850-01-01', '', 'false'],
      ['3', '', '123456789012345', '', '', '', ''],
    ]);
  });

  it('writes XLSX with real dates, and long numbers as text', async () => {
    expect(await readSheet((await download('xlsx', things, ALL)).bytes)).toEqual([
      COLUMNS,
      [
        1,
        'Zoë, "東京" <&>\n🙂',
        '-9007199254740993',
        '-12345678901234567890.123456789',
        new Date('2024-02-29Z'),
        new Date('2024-02-29T12:00Z'),
        true,
      ],
      [2, '=cmd|calc', '1234567890123456', -1.5, '1850-01-01', null, false],
      [3, null, 123456789012345, null, null, null, null],
    ]);
  });

  it.each(['csv', 'xlsx'])('zips several queries as %s, an empty one too', async (format) => {
    const none = { columns: ['n'], filters: [{ col: 'n', op: '<', val: 0 }] };
    const { bytes, headers } = await download(
      format,
      many,
      { columns: ['n'], row_limit: 15_000 },
      none,
    );
    expect(headers.get('content-type')).toBe('application/zip');
    const files = unzipSync(bytes);
    expect(Object.keys(files)).toEqual([`query_1.${format}`, `query_2.${format}`]);
    const tables = Object.values(files).map(async (file) =>
      format === 'csv' ? parse(Buffer.from(file), { bom: true }) : readSheet(Buffer.from(file)),
    );
    expect((await Promise.all(tables)).map((rows) => rows.length)).toEqual([15_001, 1]);
  });

  it('leaves the byte-order mark out when told to', async () => {
    const plain = startPorthole({ csvByteOrderMark: false });
    onTestFinished(() => plain.close());
    await writeDuckDbFile(plain, 'shop.duckdb', 'CREATE TABLE orders AS SELECT 1 AS id');
    const { datasetId } = await createShopDataset(plain.operator);
    const request = { ...requestOf(datasetId, { columns: ['id'] }), result_format: 'csv' };
    expect((await plain.operator.post('/v1/chart/data', request)).text).toBe('id\r\n1\r\n');
  });

  it.each([
    ['csv', 1],
    ['xlsx', 1],
    ['csv', 2],
  ])('answers an early failure of %s (%i queries) with an error', async (format, count) => {
    const failing = {
      columns: [{ expressionType: 'SQL', label: 'n', sqlExpression: 'CAST("=name" AS INTEGER)' }],
    };
    const { status, body, headers } = await download(
      format,
      things,
      ...Array.from({ length: count }, () => failing),
    );
    expect([status, body.code, headers.get('content-disposition')]).toEqual([
      400,
      'query_failed',
      null,
    ]);
  });

  it('refuses text that a cell cannot hold', async () => {
    const { status, body } = await download('xlsx', many, { columns: ['essay'], row_limit: 5 });
    expect(status).toBe(413);
    expect(body.message).toContain('"essay" has more than the 32767 characters');
  });

  it.each([
    ['csv', 1],
    ['xlsx', 1],
    ['csv', 2],
  ])('breaks a %s download (%i queries) that fails later', async (format, count) => {
    const http = await overHttp(server);
    onTestFinished(() => http.close());
    const queries = [{ columns: ['n'], row_limit: 1 }, { columns: ['n'] }].slice(-count);
    const response = await http.ask({ ...requestOf(many, ...queries), result_format: format });
    expect(response.status).toBe(200);
    await expect(response.arrayBuffer()).rejects.toThrow('terminated');
    expect(server.logs.at(-1)).toContain('more than 20000 rows');
  });
});
