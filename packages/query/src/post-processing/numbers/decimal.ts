/** A number, or its digits when a double would lose some. */
export type Numeric = number | string;
export type Cell = Numeric | null;

/** `units` ÷ 10^`scale`. */
export interface Decimal {
  units: bigint;
  scale: number;
}

export function decimalOf(value: Numeric): Decimal {
  const [digits = '', exponent = '0'] = String(value).split(/e/i);
  const [whole = '', fraction = ''] = digits.split('.');
  const units = BigInt(whole + fraction);
  const scale = fraction.length - Number(exponent);
  return scale < 0 ? { units: units * 10n ** BigInt(-scale), scale: 0 } : { units, scale };
}

function unitsAt({ units, scale }: Decimal, wanted: number): bigint {
  return wanted === scale ? units : units * 10n ** BigInt(wanted - scale);
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: unitsAt(a, scale) + unitsAt(b, scale), scale };
}

export function decimalText({ units, scale }: Decimal): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}

export function compareNumbers(a: Numeric, b: Numeric): number {
  const rough = Number(a) - Number(b);
  if (rough || a === b) return rough || 0;
  const [left, right] = [decimalOf(a), decimalOf(b)];
  const scale = Math.max(left.scale, right.scale);
  return Math.sign(Number(unitsAt(left, scale) - unitsAt(right, scale)));
}

export const least = (a: Numeric, b: Numeric): Numeric => (compareNumbers(b, a) < 0 ? b : a);
export const greatest = (a: Numeric, b: Numeric): Numeric => (compareNumbers(b, a) > 0 ? b : a);

/** Adding zero turns −0 into 0. */
export const finite = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);

export function divide(a: Cell, b: Cell): number | null {
  return a === null || b === null ? null : finite(Number(a) / Number(b));
}
