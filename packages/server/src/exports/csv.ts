import type { FrameColumn } from '@porthole/query';
import { textOf, timeWriter } from './cell-text.ts';
import { PIECE_LENGTH, type ExportTable } from './export-table.ts';

const FORMULA_START = /^\s*[-@+|=%]/;
const NEGATIVE_NUMBER = /^-(\d+(\.\d*)?|\.\d+)$/;
/** Semicolons and tabs are the separators of some spreadsheets. */
const NEEDS_QUOTES = /[",;\t\r\n]|^$/;

function textField(text: string): string {
  const isFormula = FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text);
  const safe = isFormula ? `'${text.replaceAll('|', '\\|')}` : text;
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function fieldWriter(column: FrameColumn): (value: unknown) => string {
  const timeText = timeWriter(column);
  return (value) => {
    if (value === null || value === undefined) return '';
    if (typeof value !== 'number') return textField(textOf(value));
    if (!Number.isFinite(value)) return '';
    return column.kind === 'temporal' ? timeText(value) : String(value);
  };
}

/** The first piece comes only once the first batch has. */
export async function* csvFile(
  table: ExportTable,
  signal: AbortSignal,
  { csvByteOrderMark }: { csvByteOrderMark: boolean },
): AsyncGenerator<Uint8Array> {
  let hasHeader = false;
  for await (const { columns, rowCount } of table.batches(signal)) {
    let text = '';
    if (!hasHeader) {
      const headers = columns.map(({ name }) => textField(table.headerOf(name)));
      text = `${csvByteOrderMark ? '\uFEFF' : ''}${headers.join(',')}\r\n`;
      hasHeader = true;
    }
    const fields = columns.map((column) => ({ values: column.values, write: fieldWriter(column) }));
    for (let row = 0; row < rowCount; row += 1) {
      let line: string | undefined;
      for (const { values, write } of fields)
        line = line === undefined ? write(values[row]) : `${line},${write(values[row])}`;
      // Readers skip a blank line, which a lone null would be.
      text += `${line || '""'}\r\n`;
      if (text.length < PIECE_LENGTH) continue;
      yield Buffer.from(text);
      text = '';
    }
    if (text) yield Buffer.from(text);
  }
}
