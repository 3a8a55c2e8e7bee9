import {
  decline,
  isDateType,
  type Collation,
  type FrameColumn,
  type StoredType,
} from '@porthole/query';

// In Parquet, exact numbers are text, since their width is known only once every part is read.

const MAX_DIGITS = 38;
const QUICK_DIGITS = 18;

export const sqlText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export function storedTypeOf({ kind, type = '' }: FrameColumn): StoredType {
  const numberType = /float|double|real/i.test(type)
    ? 'float'
    : /int/i.test(type)
      ? 'integer'
      : 'decimal';
  const types = {
    number: numberType,
    temporal: isDateType(type) ? 'date' : 'time',
    string: 'text',
    boolean: 'boolean',
  } as const;
  return { type: types[kind], digits: 1, scale: 0 };
}

/** A column's values as text. It widens `stored` to hold them. */
export function textsOf(values: unknown[], stored: StoredType): (string | null)[] {
  const isExact = stored.type === 'integer' || stored.type === 'decimal';
  return values.map((value) => {
    if (value === null) return null;
    const text = typeof value === 'object' ? JSON.stringify(value) : String(value as string);
    if (isExact && !text.includes('e') && !text.includes('E')) {
      const point = text.indexOf('.');
      const sign = Number(text.startsWith('-'));
      stored.digits = Math.max(stored.digits, (point < 0 ? text.length : point) - sign);
      if (point >= 0) stored.scale = Math.max(stored.scale, text.length - point - 1);
    } else if (isExact) {
      const [, whole = '', fraction = '', exponent = '0'] =
        /(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text) ?? [];
      stored.digits = Math.max(stored.digits, whole.length + Number(exponent));
      stored.scale = Math.max(stored.scale, fraction.length - Number(exponent));
    }
    return text;
  });
}

export function mergeTypes(all: Record<string, StoredType>[]): Record<string, StoredType> {
  const merged: Record<string, StoredType> = {};
  for (const [name, { type, digits, scale }] of all.flatMap((types) => Object.entries(types))) {
    const known = merged[name] ?? { type, digits, scale };
    if (known.type !== type)
      throw new Error("A column's type changed in the warehouse. Refresh the dataset's columns.");
    merged[name] = {
      type,
      digits: Math.max(digits, known.digits),
      scale: Math.max(scale, known.scale),
    };
    if (merged[name].digits + merged[name].scale > MAX_DIGITS)
      decline(`Its numbers have more than ${MAX_DIGITS} digits.`);
  }
  return merged;
}

/** An enum gives text the order that the warehouse gave it. */
export function sqlLoaded(
  name: string,
  { type, digits, scale }: StoredType,
  collation: Collation | undefined,
): string {
  if (type === 'time' || type === 'date') return `EPOCH_MS(CAST(${name} AS BIGINT))`;
  if (type === 'text' && collation?.values?.length)
    return `CAST(${name} AS ENUM(${collation.values.map(sqlText).join(', ')}))`;
  if (type === 'text' || type === 'sketch') return name;
  if (type === 'float' || type === 'boolean')
    return `CAST(${name} AS ${type === 'float' ? 'DOUBLE' : 'BOOLEAN'})`;
  const width = digits + scale <= QUICK_DIGITS ? QUICK_DIGITS : MAX_DIGITS;
  return `CAST(${name} AS ${width === QUICK_DIGITS && scale === 0 ? 'BIGINT' : `DECIMAL(${width}, ${scale})`})`;
}
