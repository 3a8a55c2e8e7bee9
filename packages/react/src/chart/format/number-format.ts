export type Format = (value: unknown) => string;

/** Two decimals, or four significant digits where that shows more: 1,234.57 and 0.001235. */
const METRIC: Intl.NumberFormatOptions = {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 4,
  roundingPriority: 'morePrecision',
};

const EVERY_DIGIT: Intl.NumberFormatOptions = { maximumFractionDigits: 100 };

function formatWith(forNumbers: Intl.NumberFormat, forDigits: Intl.NumberFormat): Format {
  return (value) => {
    if (typeof value === 'number') return forNumbers.format(value);
    const digits = String(value);
    // Intl keeps every digit of a string, which Number() would round.
    return Number.isFinite(Number(digits)) ? forDigits.format(digits as `${number}`) : digits;
  };
}

export function metricFormat(locale?: string, options?: Intl.NumberFormatOptions): Format {
  return formatWith(
    new Intl.NumberFormat(locale, options ?? METRIC),
    new Intl.NumberFormat(locale, options ?? EVERY_DIGIT),
  );
}

/** For a column's own values, which may be years or ids: neither rounded nor grouped. */
export function plainNumberFormat(locale?: string): Format {
  const format = new Intl.NumberFormat(locale, { ...EVERY_DIGIT, useGrouping: false });
  return formatWith(format, format);
}

export function axisNumberFormat(locale?: string, options?: Intl.NumberFormatOptions): Format {
  const { style, currency, currencyDisplay, unit } = options ?? {};
  const format = new Intl.NumberFormat(locale, {
    style,
    currency,
    currencyDisplay,
    unit,
    notation: 'compact',
    maximumSignificantDigits: 6,
  });
  return formatWith(format, format);
}
