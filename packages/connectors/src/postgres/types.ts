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

/** The id of each type, the id of an array of it, and how to read it. JSON stays exact as text. */
const TYPES: [number, number, TypeReader][] = [
  [16, 1000, BOOLEAN],
  [20, 1016, EXACT],
  [21, 1005, DOUBLE],
  [23, 1007, DOUBLE],
  [25, 1009, TEXT],
  [26, 1028, DOUBLE],
  [700, 1021, DOUBLE],
  [701, 1022, DOUBLE],
  [1043, 1015, TEXT],
  [1082, 1182, TEMPORAL],
  [1114, 1115, TEMPORAL],
  [1184, 1185, TEMPORAL],
  [1700, 1231, EXACT],
  [2950, 2951, TEXT],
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
