import type { Grammar } from '../dialect.ts';
import { isTableWrapper } from './check-tokens.ts';
import { isTableFunction } from './functions.ts';
import { excerpt, refuse } from './refusal.ts';
import { isName, keyAt, ownerAt, pathAt, wordSet, type Token } from './token.ts';
import { isKeyword, startsWindowClause, WORDY_FUNCTIONS } from './words.ts';

/** Something that a FROM clause reads, by the positions of its tokens. */
export interface FromItem {
  kind: 'name' | 'function' | 'brackets';
  at: number;
  last: number;
  alias?: number;
}

const AFTER_FROM = wordSet('where having select union intersect except');

function endsClause(tokens: Token[], at: number): boolean {
  const key = keyAt(tokens, at);
  if (key === 'group' || key === 'order') return keyAt(tokens, at + 1) === 'by';
  if (key === 'limit') return tokens[at + 1]?.kind === 'number';
  return AFTER_FROM.has(key) || startsWindowClause(tokens, at);
}

function startsClause(tokens: Token[], at: number): boolean {
  const isComparison =
    keyAt(tokens, at - 1) === 'distinct' && /^(is|not)$/.test(keyAt(tokens, at - 2));
  if (keyAt(tokens, at) !== 'from' || isComparison) return false;
  return !WORDY_FUNCTIONS.has(ownerAt(tokens, at));
}

export const isFinal = (tokens: Token[], at: number, grammar: Grammar): boolean =>
  grammar === 'clickhouse' && keyAt(tokens, at) === 'final';

function readItem(tokens: Token[], at: number, grammar: Grammar): FromItem {
  const first = tokens[at];
  let item: FromItem;
  if (first?.key === '(') item = { kind: 'brackets', at, last: first.close as number };
  else if (!first || !isName(first) || isKeyword(tokens, at)) {
    refuse(`a table's name must follow FROM or JOIN, not ${excerpt(first?.sql ?? 'the end')}`);
  } else if (keyAt(tokens, at + 1) === '(') {
    if (!isTableFunction(first.key, grammar) && !isTableWrapper(tokens, at, grammar)) {
      refuse(`the function ${excerpt(first.name)} is not allowed in FROM`);
    }
    item = { kind: 'function', at, last: tokens[at + 1]?.close as number };
    if (keyAt(tokens, item.last + 2) === 'ordinality') item.last += 2;
  } else if (first.key === 'only' && isName(tokens[at + 1])) refuse('ONLY is not allowed');
  else item = { kind: 'name', at, last: at + 2 * (pathAt(tokens, at).length - 1) };

  const next = item.last + 1;
  if (keyAt(tokens, next) === 'as') item.alias = next + 1;
  else if (isName(tokens[next]) && !isKeyword(tokens, next) && !isFinal(tokens, next, grammar)) {
    item.alias = next;
  }
  return item;
}

/**
 * Finds what every FROM clause reads from the tokens alone. The parser finds the same from the
 * grammar, and a text on which the two disagree is refused.
 */
export function findFromItems(tokens: Token[], grammar: Grammar): FromItem[] {
  const items: FromItem[] = [];
  /** The brackets within which a comma brings another table. */
  const inFrom = new Set<number>();
  const read = (start: number): void => {
    const at = keyAt(tokens, start) === 'lateral' ? start + 1 : start;
    const item = readItem(tokens, at, grammar);
    items.push(item);
    const isQuery = /^(select|with|from)$/.test(keyAt(tokens, at + 1)) || isValues(at + 1);
    if (item.kind === 'brackets' && !isQuery) {
      inFrom.add(at);
      read(at + 1);
    }
  };
  const isValues = (at: number): boolean =>
    keyAt(tokens, at) === 'values' && (grammar === 'trino' || keyAt(tokens, at + 1) === '(');

  tokens.forEach(({ key, parent }, at) => {
    // ARRAY JOIN takes an expression.
    if (key === 'join' && grammar === 'clickhouse' && keyAt(tokens, at - 1) === 'array') return;
    if (key === 'join' || startsClause(tokens, at)) {
      inFrom.add(parent);
      read(at + 1);
    } else if (key === ',' && inFrom.has(parent)) read(at + 1);
    else if (endsClause(tokens, at)) inFrom.delete(parent);
  });
  return items;
}
