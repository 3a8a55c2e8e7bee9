import { isDateType, type Frame, type FrameColumn } from '@porthole/query';
import { ApiError } from '../http/api-error.ts';
import { DAY_MS, textOf, timeWriter } from './cell-text.ts';
import { PIECE_LENGTH, type ExportTable } from './export-table.ts';
import { SHEET_END, sheetStart, STYLE } from './xlsx-parts.ts';

const MAX_ROWS = 1_048_575;
const MAX_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;
const MAX_DIGITS = 15;

const EPOCH_SERIAL = 25_569;
/** Spreadsheets disagree about the days before, since Excel takes 1900 for a leap year. */
const FIRST_DATE = Date.UTC(1900, 2, 1);
const END_OF_DATES = Date.UTC(10_000, 0, 1);

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
/** Markup, what XML cannot hold, and text that would be read as the escape for that. */
const SPECIAL = /[&<>\uFFFE\uFFFF]|(?![\t\n\u007F-\u009F])\p{Cc}|_(?=x[\dA-Fa-f]{4}_)/gu;

function textCell(text: string, style = 0): string {
  const escaped = text.replace(
    SPECIAL,
    (one) => ENTITIES[one] ?? `_x${one.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return ` s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

function digitCount(number: string): number {
  return number.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length;
}

/** Writes a cell from just after its address. */
function cellWriter(column: FrameColumn): (value: unknown) => string {
  const timeText = timeWriter(column);
  const dateStyle = isDateType(column.type) ? STYLE.date : STYLE.timestamp;
  const isDecimal = /decimal|numeric|number|fixed/i.test(column.type ?? '');
  return (value) => {
    if (typeof value === 'boolean') return ` t="b"><v>${Number(value)}</v></c>`;
    if (typeof value !== 'number') return textCell(textOf(value));
    if (!Number.isFinite(value)) return '/>';
    if (column.kind === 'temporal') {
      if (value < FIRST_DATE || value >= END_OF_DATES) return textCell(timeText(value));
      return ` s="${dateStyle}"><v>${value / DAY_MS + EPOCH_SERIAL}</v></c>`;
    }
    const text = String(value);
    // A spreadsheet rounds past 15 digits. A float's further digits are noise, so it stays a number.
    const isExact = isDecimal || Number.isSafeInteger(value);
    return isExact && text.length > MAX_DIGITS && digitCount(text) > MAX_DIGITS
      ? textCell(text)
      : `><v>${text}</v></c>`;
  };
}

function lettersOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : lettersOf(Math.floor(index / 26) - 1) + last;
}

function tooLarge(what: string): ApiError {
  return new ApiError(413, 'too_large_for_xlsx', `${what} Export it as CSV.`);
}

function requireFit({ columns, rowCount }: Frame, rowsBefore: number): void {
  if (rowsBefore + rowCount > MAX_ROWS)
    throw tooLarge(`The result has more than the ${MAX_ROWS} rows that a sheet holds.`);
  if (columns.length > MAX_COLUMNS)
    throw tooLarge(`The result has more than the ${MAX_COLUMNS} columns that a sheet holds.`);
  const long = columns.find(
    ({ kind, values }) =>
      kind === 'string' && values.some((one) => textOf(one ?? '').length > MAX_CELL_LENGTH),
  );
  if (long)
    throw tooLarge(
      `A value of "${long.name}" has more than the ${MAX_CELL_LENGTH} characters that a cell holds.`,
    );
}

/** The first piece comes only once the first batch has, and is known to fit. */
export async function* sheetXml(
  table: ExportTable,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array> {
  let rowNumber = 0;
  for await (const batch of table.batches(signal)) {
    requireFit(batch, Math.max(0, rowNumber - 1));
    let text = '';
    if (rowNumber === 0) {
      const headers = batch.columns.map(({ name }) => table.headerOf(name));
      const cells = headers.map(
        (one, at) => `<c r="${lettersOf(at)}1"${textCell(one, STYLE.header)}`,
      );
      text = `${sheetStart(headers)}<row r="1">${cells.join('')}</row>`;
      rowNumber = 1;
    }
    const columns = batch.columns.map((column, at) => ({
      letters: lettersOf(at),
      values: column.values,
      write: cellWriter(column),
    }));
    for (let row = 0; row < batch.rowCount; row += 1) {
      rowNumber += 1;
      text += `<row r="${rowNumber}">`;
      for (const { letters, values, write } of columns) {
        const value = values[row] ?? null;
        if (value !== null) text += `<c r="${letters}${rowNumber}"${write(value)}`;
      }
      text += '</row>';
      if (text.length < PIECE_LENGTH) continue;
      yield Buffer.from(text);
      text = '';
    }
    if (text) yield Buffer.from(text);
  }
  yield Buffer.from(SHEET_END);
}
