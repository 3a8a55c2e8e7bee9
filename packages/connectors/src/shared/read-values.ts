const TIMESTAMP =
  /^([+-]?\d{4,6})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d):(\d\d)(?:\.(\d{1,3})\d*)?)?\s?(?:Z|([+-])(\d\d)(?::?(\d\d))?(?::(\d\d))?)?( BC)?$/;

/** Epoch milliseconds of a date or timestamp as warehouses print it. No zone means UTC. */
export function epochOf(text: string): number | null {
  const match = TIMESTAMP.exec(text);
  if (!match) return null;
  const part = (index: number): number => Number(match[index] ?? 0);
  if (part(2) === 0 || part(3) === 0) return null;
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  const day = new Date(0).setUTCFullYear(match[12] ? 1 - part(1) : part(1), part(2) - 1, part(3));
  const offset = (part(9) * 3600 + part(10) * 60 + part(11)) * (match[8] === '-' ? -1 : 1);
  const seconds = part(4) * 3600 + part(5) * 60 + part(6) - offset;
  return finiteOrNull(day + seconds * 1000 + Number((match[7] ?? '').padEnd(3, '0')));
}

export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** A 32-bit float as its shortest decimal, so that 0.1 is not shown as 0.10000000149. */
export function shortestFloat(value: number): number | null {
  if (!Number.isFinite(value)) return null;
  for (let digits = 1; digits < 9; digits += 1) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}
