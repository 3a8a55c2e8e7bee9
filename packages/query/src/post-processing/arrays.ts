const UNBOXED = [0.5];

export function filled<Value>(length: number, value: Value): Value[] {
  const values: Value[] = [];
  values.length = length;
  return values.fill(value);
}

/**
 * `Array.from({ length }, valueAt)` in one allocation, with its numbers unboxed. V8 maps fresh memory
 * for every long array, and `map` makes another each time that it meets a new kind of value.
 */
export function arrayOf<Value>(length: number, valueAt: (at: number) => Value): Value[] {
  if (length === 0) return [];
  let value = valueAt(0);
  let at = 0;
  let values: Value[];
  if (typeof value === 'number') {
    const numbers = UNBOXED.slice();
    numbers.length = length;
    values = numbers as Value[];
    while (typeof value === 'number') {
      numbers[at] = value;
      if (++at === length) return values;
      value = valueAt(at);
    }
  } else values = filled(length, value);
  // A loop of its own, since a store that has once seen a null boxes every later array's numbers.
  for (values[at] = value; ++at < length;) values[at] = valueAt(at);
  return values;
}

export function mapped<Value, Result>(
  values: Value[],
  change: (value: Value, at: number) => Result,
): Result[] {
  return arrayOf(values.length, (at) => change(values[at] as Value, at));
}

export function pick<Value>(values: Value[], rows: ArrayLike<number>): Value[] {
  return arrayOf(rows.length, (at) => values[rows[at] as number] as Value);
}
