import type { Frame, FrameColumn } from '../frame.ts';
import { pick } from './arrays.ts';
import { checkSize, refuse } from './limits.ts';
import type { Cell } from './numbers/decimal.ts';

export interface ProcessedTable {
  frame: Frame;
  /** Empty unless a pivot was left unflattened. */
  index: FrameColumn[];
  /** Parallel to the frame's columns. */
  labelParts: string[][];
}

export interface Column<Value = unknown> extends Omit<FrameColumn, 'name' | 'values'> {
  /** One for each level of the table. A null part is left out of the name. */
  parts: (string | null)[];
  /** What the name was joined from, once flattened. */
  joinedFrom?: string[];
  values: Value[];
}

/** What operations take and give. They never change one, so columns may be shared. */
export interface Table {
  index: Column[];
  columns: Column[];
  rowCount: number;
  /** The names of the column levels. The level of the metrics is the one null. */
  levels: (string | null)[];
}

export const presentParts = ({ parts }: Column): string[] => parts.filter((part) => part !== null);
export const nameOf = (column: Column): string => presentParts(column).join(', ');
export const metricLevel = ({ levels }: Table): number => Math.max(0, levels.indexOf(null));
export const metricOf = (table: Table, { parts }: Column): string | null =>
  parts[metricLevel(table)] ?? null;

export function flatTable(columns: Column[], rowCount: number): Table {
  return { index: [], columns, rowCount, levels: [null] };
}

export function tableOf({ columns, rowCount }: Frame): Table {
  return flatTable(
    columns.map(({ name, ...rest }) => ({ ...rest, parts: [name] })),
    rowCount,
  );
}

export function processedOf({ index, columns, rowCount }: Table): ProcessedTable {
  const named = (column: Column): FrameColumn => {
    const { parts: _parts, joinedFrom: _joinedFrom, ...rest } = column;
    return { ...rest, name: nameOf(column) };
  };
  const frame = { columns: columns.map(named), rowCount };
  const seen = new Set<string>();
  for (const { name } of frame.columns) {
    if (seen.has(name)) refuse(`post-processing gives two columns the name "${name}".`);
    seen.add(name);
  }
  const labelParts = columns.map((column) => column.joinedFrom ?? presentParts(column));
  return { frame, index: index.map(named), labelParts };
}

/** The columns of a metric: one, or after a pivot one for each series. */
export function columnsNamed(table: Table, name: string | null): Column[] {
  const level = metricLevel(table);
  const found = table.columns.filter(({ parts }) => parts[level] === name);
  if (found.length > 0) return found;
  const known = [...new Set(table.columns.map(({ parts }) => `"${parts[level] ?? ''}"`))];
  return refuse(
    `post-processing names the column "${name}", which is not among ${known.slice(0, 20).join(', ')}${known.length > 20 ? ', …' : ''}.`,
  );
}

/** One column, which may be part of the index. */
export function columnNamed(table: Table, name: string): Column {
  const inIndex = table.index.find((column) => nameOf(column) === name);
  if (inIndex) return inIndex;
  const [column, another] = columnsNamed(table, name);
  if (another) refuse(`"${name}" names several series. Flatten first, and name one.`);
  return { ...(column as Column), parts: [name] };
}

export function numeric(column: Column): Column<Cell> {
  if (column.kind === 'number') return column as Column<Cell>;
  if (column.kind !== 'boolean' && column.values.some((value) => value !== null))
    refuse(`post-processing needs numbers, and the column "${nameOf(column)}" holds none.`);
  const values = column.values.map((value) => (value === null ? null : Number(value)));
  return { parts: column.parts, kind: 'number', values };
}

export function doubles(parts: Column['parts'], values: unknown[]): Column {
  return { parts, kind: 'number', type: 'double', values };
}

/** Exact results from `source`. Floats have no further digits to keep, so theirs stay numbers. */
export function exactFrom(source: Column, values: unknown[]): Column {
  if (!/double|float|real/i.test(source.type ?? '')) return { ...source, values };
  return { ...source, values: values.map((one) => (typeof one === 'string' ? Number(one) : one)) };
}

export function renamed(column: Column, level: number, name: string | null): Column {
  if (column.parts[level] === name) return column;
  return { ...column, parts: column.parts.with(level, name), joinedFrom: undefined };
}

/** Appends columns. One whose name is taken replaces its namesake in place. */
export function withColumns(table: Table, added: Column[]): Table {
  const byName = new Map<string, Column>();
  for (const column of [...table.columns, ...added]) {
    const missing = table.levels.length - column.parts.length;
    const parts =
      missing > 0
        ? table.levels.map((level) => (level === null ? nameOf(column) : null))
        : column.parts;
    byName.set(JSON.stringify(parts), { ...column, parts });
  }
  if (byName.size > table.columns.length) checkSize(table.rowCount, byName.size);
  return { ...table, columns: [...byName.values()] };
}

export function takeRows(table: Table, rows: ArrayLike<number>): Table {
  const take = (column: Column): Column => ({ ...column, values: pick(column.values, rows) });
  return {
    ...table,
    index: table.index.map(take),
    columns: table.columns.map(take),
    rowCount: rows.length,
  };
}

/** Columns to group by. A name given twice counts once. */
export function keyColumns(table: Table, names: string[]): Column[] {
  return [...new Set(names)].map((name) => columnNamed(table, name));
}
