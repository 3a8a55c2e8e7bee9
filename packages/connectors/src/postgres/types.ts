import { exactNumber, type ColumnKind } from '@porthole/query';
import { epochOf, finiteOrNull } from '../shared/read-values.ts';

export interface TypeReader {
  kind: ColumnKind;
  read: (text: string) => unknown;
}

const BOOLEAN: TypeReader = { kind: 'boolean', read: (text) => text === 't' };
const EXACT: TypeReader = { kind: 'number', read: exactNumber };
const DOUBLE: TypeReader = { kind: 'number', read: (text) => finiteOrNull(Number(text)) };
const TEMPORAL: TypeReader = { kind: 'temporal', read: epochOf };
const TEXT: TypeReader = { kind: 'string', read: (text) => text };

/** The id of each type, the id of an array of it, how to read it, and its name. JSON stays exact as text. */
const TYPES: [number, number, TypeReader, string][] = [
  [16, 1000, BOOLEAN, 'boolean'],
  [20, 1016, EXACT, 'bigint'],
  [21, 1005, DOUBLE, 'smallint'],
  [23, 1007, DOUBLE, 'integer'],
  [25, 1009, TEXT, 'text'],
  [26, 1028, DOUBLE, 'oid'],
  [700, 1021, DOUBLE, 'real'],
  [701, 1022, DOUBLE, 'double precision'],
  [1043, 1015, TEXT, 'character varying'],
  [1082, 1182, TEMPORAL, 'date'],
  [1114, 1115, TEMPORAL, 'timestamp without time zone'],
  [1184, 1185, TEMPORAL, 'timestamp with time zone'],
  [1700, 1231, EXACT, 'numeric'],
  [2950, 2951, TEXT, 'uuid'],
];

export const TEXT_ARRAY = 1009;

function readNested(item: unknown, element: TypeReader): unknown {
  if (Array.isArray(item)) return item.map((inner) => readNested(inner, element));
  return item === null ? null : element.read(item as string);
}

export function readerOf(typeId: number, splitArray: (text: string) => unknown): TypeReader {
  const [id, , reader] = TYPES.find((type) => type[0] === typeId || type[1] === typeId) ?? [];
  if (!reader) return TEXT;
  if (id === typeId) return reader;
  return { kind: 'string', read: (text) => readNested(splitArray(text), reader) };
}

/** Types that are read as text, and so are their arrays. */
const OTHER_NAMES: Record<number, string> = {
  17: 'bytea',
  19: 'name',
  114: 'json',
  1042: 'character',
  1083: 'time without time zone',
  1186: 'interval',
  3802: 'jsonb',
};

export function typeNameOf(typeId: number): string {
  const [id, , , name] = TYPES.find((type) => type[0] === typeId || type[1] === typeId) ?? [];
  if (name === undefined) return OTHER_NAMES[typeId] ?? 'other';
  return id === typeId ? name : `${name}[]`;
}
