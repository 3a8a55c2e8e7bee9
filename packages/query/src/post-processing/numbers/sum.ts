import { exactNumber } from '../../exact-number.ts';
import { addDecimals, decimalOf, decimalText, finite, type Cell, type Decimal } from './decimal.ts';

const SHORT_PLACES = 9;
const SMALL_UNITS = 1e15;
const POWERS = Array.from({ length: SHORT_PLACES + 1 }, (_, places) => Number(`1e${places}`));

/** A number that fills a double's digits with many decimal places was not written by hand. */
function looksLikeFloat(value: number, { units, scale }: Decimal): boolean {
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER || scale > 38) return true;
  return scale > SHORT_PLACES && Math.abs(Number(units)) >= SMALL_UNITS;
}

/**
 * A running total in decimal, so that 0.1 + 0.2 is 0.3 and taking a value out leaves no trace.
 * Short decimals are counted in whole units in a double; only the rest need a bigint.
 */
export class Sum {
  #units = 0;
  #places = 0;
  #large: Decimal | undefined;
  #hasFloats = false;
  #hasDigits = false;

  add(value: Cell, sign: 1 | -1 = 1): this {
    if (value === null || (typeof value === 'number' && this.#addShort(value * sign))) return this;
    const { units, scale } = decimalOf(value);
    if (typeof value === 'string') this.#hasDigits = true;
    else if (looksLikeFloat(value, { units, scale })) this.#hasFloats = true;
    this.#addLarge({ units: sign < 0 ? -units : units, scale });
    return this;
  }

  get value(): Cell {
    if (!this.#large) return this.#units / (POWERS[this.#places] as number);
    this.#spill();
    const text = decimalText(this.#large);
    return this.#hasFloats && !this.#hasDigits ? finite(Number(text)) : exactNumber(text);
  }

  #addShort(value: number): boolean {
    for (let places = this.#places; places <= SHORT_PLACES; places += 1) {
      const power = POWERS[places] as number;
      const units = Math.round(value * power);
      if (Math.abs(units) >= SMALL_UNITS) return false;
      if (units / power !== value) continue;
      const held = this.#units * (POWERS[places - this.#places] as number);
      if (Math.abs(held) + Math.abs(units) < SMALL_UNITS) this.#units = held;
      else this.#spill();
      this.#units += units;
      this.#places = places;
      return true;
    }
    return false;
  }

  #spill(): void {
    if (this.#units !== 0) this.#addLarge({ units: BigInt(this.#units), scale: this.#places });
    this.#units = 0;
  }

  #addLarge(decimal: Decimal): void {
    this.#large = this.#large ? addDecimals(this.#large, decimal) : decimal;
  }
}

export function sumOf(values: Cell[]): Cell {
  if (values.length === 1) return values[0] ?? 0;
  const sum = new Sum();
  for (const value of values) sum.add(value);
  return sum.value;
}

export function subtract(a: Cell, b: Cell): Cell {
  return a === null || b === null ? null : new Sum().add(a).add(b, -1).value;
}

/** Keeps the digits of a lone value. */
export function meanOf(total: Cell, count: number): Cell {
  if (count === 0 || total === null) return null;
  return count === 1 ? total : finite(Number(total) / count);
}
