const SPECIFIER = /^([+(-])?([$€£¥])?(,)?(?:\.(\d{1,2}))?(~)?([dfs%epr])?$/;
const CURRENCIES: Record<string, string> = { $: 'USD', '€': 'EUR', '£': 'GBP', '¥': 'JPY' };

/** A dataset's d3-format specifier as options for Intl, which writes it in the viewer's locale. */
export function fromD3Format(
  specifier: string | null | undefined,
): Intl.NumberFormatOptions | undefined {
  const match = specifier ? SPECIFIER.exec(specifier.trim()) : null;
  if (!match) return undefined;
  const [, sign, symbol, grouping, digits, trims, type = ''] = match;
  const precision = type === 'd' ? 0 : Math.min(Number(digits ?? (type === 's' ? 3 : 2)), 20);
  const significant = { maximumSignificantDigits: Math.max(precision, 1) };
  const fixed = {
    minimumFractionDigits: trims || !digits ? 0 : precision,
    maximumFractionDigits: precision,
  };
  return {
    useGrouping: grouping !== undefined,
    ...(/[srp]/.test(type) || (type === '' && digits) ? significant : fixed),
    ...(type === 's' && { notation: 'compact' }),
    ...(type === 'e' && { notation: 'scientific' }),
    ...(/[%p]/.test(type) && { style: 'percent' }),
    ...(sign === '+' && { signDisplay: 'exceptZero' }),
    ...(symbol && {
      style: 'currency',
      currency: CURRENCIES[symbol],
      currencyDisplay: 'narrowSymbol',
    }),
    ...(symbol && sign === '(' && { currencySign: 'accounting' }),
  };
}
