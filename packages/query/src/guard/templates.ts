import type { ValuePart } from './parts.ts';
import { keyAt, matchAt, token, type Token } from './token.ts';

const TEXT = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const URL_PARAM = String.raw`url_param\s*\(\s*(${TEXT})\s*(?:,\s*(?:default\s*=\s*)?(${TEXT}|-?\d{1,15}(?:\.\d+)?)\s*)?\)`;
const TEMPLATE = new RegExp(
  String.raw`\{\{\s*(?:${URL_PARAM}|user\.([\p{L}\w-]+(?:\.[\p{L}\w-]+)*))\s*\}\}`,
  'uy',
);

const unquote = (text: string): string => text.slice(1, -1).replace(/\\(['"\\])/g, '$1');

export function readTemplate(
  text: string,
  at: number,
): { value: ValuePart; end: number } | undefined {
  const match = text.startsWith('{{', at) && matchAt(TEMPLATE, text, at);
  if (!match) return undefined;
  const [whole, parameter = '', fallback, attribute] = match;
  const value: ValuePart = attribute
    ? { kind: 'value', source: 'user', name: attribute }
    : { kind: 'value', source: 'url_param', name: unquote(parameter) };
  if (fallback) value.fallback = /^['"]/.test(fallback) ? unquote(fallback) : Number(fallback);
  return { value, end: at + whole.length };
}

export const valueToken = (value: ValuePart): Token => ({ ...token('value', '{{ … }}'), value });

/** `DATE '…'` takes only a literal, so a bound value needs a cast. */
export function castTypedValues(tokens: Token[], castsIntervals: boolean): Token[] {
  const isType = (at: number): boolean =>
    tokens[at + 1]?.kind === 'value' &&
    (/^(date|time|timestamp|timestamptz)$/.test(keyAt(tokens, at)) ||
      (castsIntervals && keyAt(tokens, at) === 'interval' && !!tokens[at + 1]?.value?.affix));
  return tokens.flatMap((one, at) => {
    if (isType(at)) return [token('word', 'CAST'), token('symbol', '(')];
    if (!isType(at - 1)) return one;
    return [one, token('word', 'AS'), tokens[at - 1] as Token, token('symbol', ')')];
  });
}
