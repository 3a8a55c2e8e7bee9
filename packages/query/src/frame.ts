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
  values: unknown[];
}

/** A result, by column. Row objects are made only at the edge. */
export interface Frame {
  columns: FrameColumn[];
  rowCount: number;
}
