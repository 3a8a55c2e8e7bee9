import type { FormField } from '@porthole/client';

const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Text stays text wherever the field takes it, and wherever a number would lose digits. */
export function parseText(text: string, { kind, schema }: FormField): unknown {
  const types = [(kind === 'choices' ? [schema.items].flat()[0] : schema)?.type ?? 'string'].flat();
  if (text === '' || types.includes('string')) return text;
  if (types.includes('boolean') && /^(true|false)$/.test(text)) return text === 'true';
  const number = NUMBER.test(text) ? Number(text) : NaN;
  const isExact =
    Number.isSafeInteger(number) || (Number.isFinite(number) && !/^[^.e]*$/i.test(text));
  return isExact ? number : text;
}
