import { exactNumber, type ColumnKind, type Frame } from '@porthole/query';
import type { FieldPacket } from 'mysql2';
import { epochOf, finiteOrNull, shortestFloat } from '../shared/read-values.ts';

interface TypeReader {
  kind: ColumnKind;
  read: (value: never) => unknown;
}

const BINARY_CHARSET = 63;

/** The names of the protocol's type codes. Any other holds text or bytes. */
const NAMES: Record<number, string> = {
  0: 'decimal',
  1: 'tinyint',
  2: 'smallint',
  3: 'int',
  4: 'float',
  5: 'double',
  7: 'timestamp',
  8: 'bigint',
  9: 'mediumint',
  10: 'date',
  11: 'time',
  12: 'datetime',
  13: 'year',
  14: 'date',
  16: 'bit',
  245: 'json',
  246: 'decimal',
  255: 'geometry',
};

function typeOf({ columnType = -1, columnLength, characterSet }: FieldPacket): string {
  const name = NAMES[columnType] ?? (characterSet === BINARY_CHARSET ? 'varbinary' : 'varchar');
  return columnLength === 1 && name === 'bit' ? 'bit(1)' : name;
}

const fromBits = (bits: Buffer): unknown =>
  exactNumber(String(BigInt(`0x0${bits.toString('hex')}`)));

function toText(value: unknown): unknown {
  return Buffer.isBuffer(value) ? `0x${value.toString('hex')}` : value;
}

/** By the type's name, as the catalog or `typeOf` spells it. BOOLEAN is TINYINT(1), which holds any byte. */
const READERS: [RegExp, TypeReader][] = [
  [/^bit\(1\)/, { kind: 'boolean', read: (bits: Buffer) => fromBits(bits) !== 0 }],
  [/^bit\b/, { kind: 'number', read: fromBits }],
  [/^(bigint|decimal)\b/, { kind: 'number', read: exactNumber }],
  [/^((tiny|small|medium)?int|double|year)\b/, { kind: 'number', read: finiteOrNull }],
  [/^float\b/, { kind: 'number', read: shortestFloat }],
  [/^(date|datetime|timestamp)\b/, { kind: 'temporal', read: epochOf }],
];

export function readerOf(type: string): TypeReader {
  return READERS.find(([names]) => names.test(type))?.[1] ?? { kind: 'string', read: toText };
}

export function frameOf(fields: FieldPacket[], rows: unknown[][]): Frame {
  const columns = fields.map((field, index) => {
    const type = typeOf(field);
    const { kind, read } = readerOf(type);
    const values = rows.map((row) => (row[index] === null ? null : read(row[index] as never)));
    return { name: field.name, kind, type, values };
  });
  return { columns, rowCount: rows.length };
}
