import { setTimeout as sleep } from 'node:timers/promises';
import type { AppContext } from '../http/context.ts';
import type { Settings } from '../options.ts';
import { contentDisposition } from './content-disposition.ts';
import { csvFile } from './csv.ts';
import type { ExportTable } from './export-table.ts';
import { started } from './started.ts';
import { FIXED_PARTS, SHEET_PATH, XLSX_TYPE } from './xlsx-parts.ts';
import { sheetXml } from './xlsx-sheet.ts';
import { zipFile } from './zip.ts';

interface Export {
  format: 'csv' | 'xlsx';
  name: string;
  tables: ExportTable[];
}

const CONTENT_TYPES = { csv: 'text/csv; charset=utf-8', xlsx: XLSX_TYPE, zip: 'application/zip' };

/** Hono's Node adapter reads ahead for one timer tick, and takes a failure there for the end. */
const READ_AHEAD_MS = 50;

async function* xlsxFile(table: ExportTable, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const sheet = { name: SHEET_PATH, content: await started(sheetXml(table, signal)) };
  yield* zipFile([...FIXED_PARTS, sheet], { compress: true });
}

/** The queries run one after another, so an export never holds one session while waiting for another. */
async function* archive(
  files: AsyncGenerator<Uint8Array>[],
  format: Export['format'],
): AsyncGenerator<Uint8Array> {
  const entries = files.map(async (file, at) => ({
    name: `query_${at + 1}.${format}`,
    content: at === 0 ? await started(file) : file,
  }));
  yield* zipFile(await Promise.all(entries), { compress: format === 'csv' });
}

/** A failure up to the first batch is thrown. A later one breaks the stream, and so the download. */
export async function exportResponse(
  c: AppContext,
  { format, name, tables }: Export,
  settings: Pick<Settings, 'csvByteOrderMark' | 'logger'>,
): Promise<Response> {
  const stop = new AbortController();
  const signal = AbortSignal.any([c.req.raw.signal, stop.signal]);
  const files = tables.map((table) =>
    format === 'csv' ? csvFile(table, signal, settings) : xlsxFile(table, signal),
  );
  const only = files.length === 1 ? files[0] : undefined;
  const pieces = await started(only ?? archive(files, format)).catch((error: unknown) => {
    stop.abort(error);
    throw error;
  });
  const cancel = async (): Promise<void> => {
    stop.abort();
    await pieces.return?.().catch(() => undefined);
  };

  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const piece = await pieces.next();
        if (piece.done) controller.close();
        else controller.enqueue(piece.value);
      } catch (error) {
        if (!signal.aborted) settings.logger.warn({ err: error, name }, 'An export broke off');
        stop.abort(error);
        await sleep(READ_AHEAD_MS);
        throw error;
      }
    },
    cancel,
  });
  // Nobody will read the answer to a HEAD request.
  if (c.req.method === 'HEAD') await body.cancel();
  const extension = only ? format : 'zip';
  return c.body(body, 200, {
    'Content-Type': CONTENT_TYPES[extension],
    'Content-Disposition': contentDisposition(name, extension, new Date()),
  });
}
