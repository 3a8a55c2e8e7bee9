import { setImmediate as tick } from 'node:timers/promises';
import { buffer, text } from 'node:stream/consumers';
import type { Frame } from '@porthole/query';
import { parse } from 'csv-parse/sync';
import { Hono } from 'hono';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { contentDisposition } from '../src/exports/content-disposition.ts';
import { csvFile } from '../src/exports/csv.ts';
import { exportResponse } from '../src/exports/export-response.ts';
import { sheetXml } from '../src/exports/xlsx-sheet.ts';
import type { AppEnv } from '../src/http/context.ts';
import type { TestPorthole } from './support/harness.ts';
import { overHttp } from './support/over-http.ts';

const { signal } = new AbortController();
const settings = {
  csvByteOrderMark: false,
  logger: { info: vi.fn(), warn: vi.fn(), error: vi.fn() },
};
const frameOf = (values: unknown[]): Frame => ({
  columns: [{ name: 'a', kind: 'string', values }],
  rowCount: values.length,
});
const tableOf = (frames: Iterable<Frame>) => ({
  headerOf: (label: string) => label,
  async *batches() {
    for (const frame of frames) yield await Promise.resolve(frame);
  },
});
const appOf = (format: 'csv' | 'xlsx', frames: Iterable<Frame>) =>
  new Hono<AppEnv>().all('*', (c) =>
    exportResponse(c, { format, name: 'a', tables: [tableOf(frames)] }, settings),
  );

describe('export files', () => {
  it.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['@a', "'@a"],
    ['%a', "'%a"],
    ['|a', "'\\|a"],
    ['-1+2', "'-1+2"],
    ['\t=1', "'\t=1"],
    ['-12.5', '-12.5'],
    ['a|b=c', 'a|b=c'],
    [null, ''],
    [[1, 'b'], '[1,"b"]'],
  ])('writes %j in CSV as %j', async (value, written) => {
    const file = await buffer(csvFile(tableOf([frameOf([value])]), signal, settings));
    expect(parse(file, { skip_empty_lines: true })).toEqual([['a'], [written]]);
  });

  it('escapes what XML cannot hold, and text that looks like such an escape', async () => {
    expect(await text(sheetXml(tableOf([frameOf(['a\u0001_x0041_'])]), signal))).toContain(
      '>a_x0001__x005F_x0041_<',
    );
  });

  it('refuses more rows than a sheet holds', async () => {
    const table = tableOf([frameOf(['a']), { columns: [], rowCount: 1_048_575 }]);
    await expect(buffer(sheetXml(table, signal))).rejects.toThrow('1048575 rows');
  });

  it.each([
    ['Ventes d’été 東京', 'Ventes d’été 東京'],
    ['a"\r\nSet-Cookie: b', 'a Set-Cookie b'],
    ['../../etc/passwd', 'etc passwd'],
    ['\uD800\u202E', 'export'],
    ['🙂'.repeat(300), '🙂'.repeat(55)],
  ])('names a download safely (%#)', (name, stem) => {
    const header = contentDisposition(name, 'csv', new Date(0));
    const [, encoded = ''] =
      /^attachment; filename="[\w .()-]+"; filename\*=UTF-8''([\w%.!~-]+)$/.exec(header) ?? [];
    expect(decodeURIComponent(encoded)).toBe(`${stem}_19700101_000000.csv`);
  });

  it.each(['csv', 'xlsx'] as const)(
    'reads rows for %s no faster than the client reads, and stops with it',
    async (format) => {
      let read = 0,
        isClosed = false;
      function* frames() {
        try {
          for (; read < 500; read += 1)
            yield frameOf(Array.from({ length: 1000 }, () => crypto.randomUUID()));
        } finally {
          isClosed = true;
        }
      }
      const reader = (await appOf(format, frames()).request('/')).body!.getReader();
      while (read < 2) await reader.read(); // oxlint-disable-line no-unmodified-loop-condition
      for (let turn = 0; turn < 20_000; turn += 1) await tick();
      expect(read).toBeLessThan(100);
      await reader.cancel();
      await expect.poll(() => isClosed).toBe(true);
      expect(read).toBeLessThan(100);
    },
  );

  it('breaks the connection even when the failure comes right after the first piece', async () => {
    function* frames() {
      yield frameOf(['a']);
      throw new Error('The warehouse went away.');
    }
    const http = await overHttp({ porthole: appOf('csv', frames()) } as unknown as TestPorthole);
    onTestFinished(() => http.close());
    await expect(http.ask({}).then((response) => response.text())).rejects.toThrow('terminated');
  });
});
