export type ColumnKind = 'number' | 'string' | 'temporal' | 'boolean';

/**
 * One column of a result. Any value may be null; otherwise, by kind:
 * - `number`: a finite number, or a string of digits when a double would lose some;
 * - `temporal`: epoch milliseconds, with zone-less values read as UTC;
 * - `string`: a string, which also carries UUIDs, times of day, intervals and bytes, or a
 *   JSON-safe array or object for lists and structs;
 * - `boolean`: a boolean.
 */
export interface FrameColumn {
  name: string;
  kind: ColumnKind;
  /** The warehouse's name for the type. A calendar date's must be `date`, in any case. */
  type?: string;
  values: unknown[];
}

/** A result, by column. Row objects are made only at the edge. */
export interface Frame {
  columns: FrameColumn[];
  rowCount: number;
}

/** A date names a day, not an instant, so no time zone moves it. */
export function isDateType(type: string | undefined): boolean {
  return /^(\w+\()*date(32)?\)*$/i.test(type ?? '');
}

export function sliceFrame(frame: Frame, rowCount: number): Frame {
  if (frame.rowCount <= rowCount) return frame;
  const columns = frame.columns.map((one) => ({ ...one, values: one.values.slice(0, rowCount) }));
  return { columns, rowCount };
}
