import type { Grammar } from '../dialect.ts';
import { excerpt, refuse } from './refusal.ts';
import { keyAt, ownerAt, wordSet, type Token } from './token.ts';
import { endsOperand, isKeyword, TYPES, UNITS } from './words.ts';

/** Types and time units are checked here; the parser reads the given text in their place. */
export type Substitutes = Map<number, string>;

const TAKES_UNIT = wordSet(`
  dateadd datediff datesub date_add date_diff date_sub date_part date_trunc timeadd timediff
  timestampadd timestampdiff`);

function lastOfType(tokens: Token[], start: number): number {
  const refuseType = (at: number): never =>
    refuse(`the type ${excerpt(tokens[at]?.sql ?? '')} is not allowed`);
  if (!TYPES.has(keyAt(tokens, start))) refuseType(start);
  let at = start + 1;
  if (/^(precision|varying|integer|int)$/.test(keyAt(tokens, at))) at++;
  if (keyAt(tokens, at) === '(') {
    for (const close = tokens[at]?.close as number; at <= close; at++) {
      const { kind, key } = tokens[at] as Token;
      const isPlain = kind === 'number' || kind === 'string' || /^[(),]$/.test(key);
      if (!isPlain && !TYPES.has(key)) refuseType(at);
    }
  }
  const words = [0, 1, 2].map((step) => keyAt(tokens, at + step)).join(' ');
  if (/^with(out)? time zone$/.test(words)) at += 3;
  while (keyAt(tokens, at) === '[' && keyAt(tokens, at + 1) === ']') at += 2;
  if (keyAt(tokens, at) === '.') refuseType(at + 1);
  return at - 1;
}

/** The positions of `DAY`, or `DAY TO HOUR`, after `INTERVAL` and its amount. */
function intervalUnits(tokens: Token[], start: number): number[] {
  const isUnit = (at: number): boolean => UNITS.has(keyAt(tokens, at));
  const end = Math.min(tokens.length, start + 200);
  for (let at = start + 1; at < end; at = (tokens[at]?.close ?? at) + 1) {
    if (isUnit(at) && at > start + 1 && endsOperand(tokens, at - 1)) {
      return keyAt(tokens, at + 1) === 'to' && isUnit(at + 2) ? [at, at + 1, at + 2] : [at];
    }
    if (/^[,)]$/.test(keyAt(tokens, at)) || isKeyword(tokens, at)) break;
  }
  return [];
}

export function readTypesAndUnits(tokens: Token[], grammar: Grammar): Substitutes {
  const substitutes: Substitutes = new Map();
  const put = (first: number, last: number, text: string): void => {
    for (let at = first; at <= last; at++) substitutes.set(at, at === first ? text : '');
  };
  const hasBareUnits = ['mysql', 'snowflake', 'clickhouse'].includes(grammar);
  tokens.forEach(({ key, parent }, at) => {
    if (substitutes.has(at)) return;
    const owner = ownerAt(tokens, at);
    const next = tokens[at + 1];
    if (key === '::' || (key === 'as' && /^(try_)?cast$/.test(owner))) {
      put(at + 1, lastOfType(tokens, at + 1), 'int');
    } else if (owner === 'convert' && key === ',') put(at, lastOfType(tokens, at + 1), '');
    else if (owner === 'convert' && key === 'using' && next?.kind === 'word') put(at, at + 1, '');
    else if (key === 'interval') {
      const units = intervalUnits(tokens, at);
      if (units.length > 0 || next?.kind === 'string') {
        for (const one of [at, ...units]) put(one, one, '');
      }
    } else if (
      TYPES.has(key) &&
      (next?.kind === 'string' || /^with(out)?$/.test(next?.key ?? ''))
    ) {
      const last = lastOfType(tokens, at);
      if (tokens[last + 1]?.kind === 'string') put(at, last, '');
    } else if (parent === at - 1 && owner === 'extract' && next?.key === 'from') {
      if (UNITS.has(key) || tokens[at]?.kind === 'string') put(at, at + 1, '');
    } else if (parent === at - 1 && hasBareUnits && TAKES_UNIT.has(owner) && UNITS.has(key)) {
      // In MySQL's DATEDIFF(day, d) and DATE_ADD(day, …) the first argument is a column.
      const isUnit = grammar !== 'mysql' || owner.startsWith('timestamp');
      if (isUnit && next?.key === ',' && keyAt(tokens, at + 2) !== 'interval') put(at, at, '1');
    }
  });
  return substitutes;
}
