import type { ColumnKind } from '../frame.ts';
import type { Column } from './table.ts';

export const NULL_LABEL = '<NULL>';

/** A value as part of a column's name, written as Superset writes it. */
export function labelText(value: unknown, kind: ColumnKind): string {
  if (value === null) return NULL_LABEL;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (kind === 'temporal' && typeof value === 'number')
    return new Date(value)
      .toISOString()
      .replace('T', ' ')
      .replace(/(\.000)?Z$/, '');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** For a column that has to hold a word such as "Total" among its values. */
export function asText(column: Column): Column {
  if (column.kind === 'string') return column;
  const values = column.values.map((one) => (one === null ? null : labelText(one, column.kind)));
  return { parts: column.parts, kind: 'string', values };
}
