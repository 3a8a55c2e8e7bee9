import type { ResultColumn } from '../format/result-columns.ts';

/** Numbers too long for a double come as digits, and two of them can round to the same one. */
export function comparer(
  { kind }: Pick<ResultColumn, 'kind'>,
  locale: string | undefined,
  ascending = true,
): (a: unknown, b: unknown) => number {
  const collator = new Intl.Collator(locale, { numeric: true });
  return (a, b) => {
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    const byDigits = (): number =>
      collator.compare(String(a), String(b)) * (kind === 'number' && Number(a) < 0 ? -1 : 1);
    return ((kind === 'text' ? 0 : Number(a) - Number(b)) || byDigits()) * (ascending ? 1 : -1);
  };
}
