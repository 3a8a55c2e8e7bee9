const BITS = new DataView(new ArrayBuffer(8));

/** The positions of `values` from least to greatest, by a radix sort, which takes linear time. */
export function orderDoubles(values: Float64Array): Int32Array {
  const { length } = values;
  const [lows, highs] = [new Int32Array(length), new Int32Array(length)];
  let order = new Int32Array(length);
  let next = new Int32Array(length);
  let isSorted = true;
  for (let at = 0; at < length; at += 1) {
    const value = values[at] as number;
    if (at > 0 && value < (values[at - 1] as number)) isSorted = false;
    // With these bits flipped, doubles sort as unsigned integers do.
    BITS.setFloat64(0, value);
    const sign = BITS.getInt32(0) >> 31;
    highs[at] = BITS.getInt32(0) ^ (sign | 0x80_00_00_00);
    lows[at] = BITS.getInt32(4) ^ sign;
    order[at] = at;
  }
  if (isSorted) return order;

  const starts = new Int32Array(2049);
  for (const words of [lows, highs]) {
    for (let shift = 0; shift < 32; shift += 11) {
      starts.fill(0);
      for (let at = 0; at < length; at += 1) {
        const after = (((words[at] as number) >>> shift) & 2047) + 1;
        starts[after] = (starts[after] as number) + 1;
      }
      for (let at = 1; at < starts.length; at += 1)
        starts[at] = (starts[at] as number) + (starts[at - 1] as number);
      for (let at = 0; at < length; at += 1) {
        const row = order[at] as number;
        const digit = ((words[row] as number) >>> shift) & 2047;
        const place = starts[digit] as number;
        next[place] = row;
        starts[digit] = place + 1;
      }
      [order, next] = [next, order];
    }
  }
  return order;
}
