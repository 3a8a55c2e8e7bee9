/** Every decimal of up to 15 significant digits survives a trip through a double. */
const SAFE_DIGITS = 15;

function significantDigits(text: string): string {
  return text.replace(/e.*$/i, '').replace(/\D/g, '').replace(/^0+/, '').replace(/0+$/, '');
}

/**
 * Reads an integer or decimal as a warehouse prints it. The result is a number when that keeps
 * every digit, and otherwise the text itself. NaN and the infinities are null.
 */
export function exactNumber(text: string): number | string | null {
  const value = Number(text);
  if (!Number.isFinite(value)) return /^[+-]?\d/.test(text) ? text : null;
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return text;
  if (text.length <= SAFE_DIGITS) return value;
  return significantDigits(String(value)) === significantDigits(text) ? value : text;
}
