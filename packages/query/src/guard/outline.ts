import type { Grammar } from '../dialect.ts';
import { isTableWrapper } from './check-tokens.ts';
import { isFinal, type FromItem } from './from-items.ts';
import { isAllowedFunction } from './functions.ts';
import { readTypesAndUnits } from './literal-syntax.ts';
import { excerpt, refuse } from './refusal.ts';
import { isName, keyAt, ownerAt, wordSet, type Token } from './token.ts';
import { endsOperand, isInfixWord, isKeyword, WORDY_FUNCTIONS } from './words.ts';

/**
 * What the parser reads for each token. The name at position 7 is `n7` and a call of an allowed
 * function `f7`, so the tree leads back to the tokens, and no text of the user's is read twice.
 */
export type Outline = string[];

export const isNameMark = (mark: string | undefined): boolean => /^n\d+$/.test(mark ?? '');

const STRUCTURE = wordSet('( ) [ ] { } , . : :: := => * + - = < > <= >= <> != !');
const LAMBDA_GRAMMARS = new Set<Grammar>(['duckdb', 'clickhouse', 'snowflake', 'trino']);
const KEYWORD_FUNCTIONS = /^(left|right|current_.*|local.*)$/;

function symbolMark(tokens: Token[], at: number, grammar: Grammar): string {
  const key = keyAt(tokens, at);
  if (key === ':' && grammar === 'snowflake') return '.';
  if (key === ':=') return '=>';
  if (key === '!' || (key === '~' && !endsOperand(tokens, at - 1))) return '-';
  if (key === '->' && LAMBDA_GRAMMARS.has(grammar)) {
    const isJson = grammar === 'duckdb' && /string|number|value/.test(tokens[at + 1]?.kind ?? '');
    if (!isJson) return key;
  }
  if (STRUCTURE.has(key)) return key;
  // Which operator joins two values, and how tightly, changes nothing about what is read.
  return /^(any|all)$/.test(keyAt(tokens, at + 1)) ? '=' : '/';
}

/** `name(a, b) AS (`, which is how a CTE names its columns. */
function namesCteColumns(tokens: Token[], at: number): boolean {
  const close = tokens[at + 1]?.close as number;
  return (
    /^(with|recursive|,)$/.test(keyAt(tokens, at - 1)) &&
    keyAt(tokens, close + 1) === 'as' &&
    (keyAt(tokens, close + 2) === '(' ||
      /^(materialized \(|not materialized)$/.test(
        `${keyAt(tokens, close + 2)} ${keyAt(tokens, close + 3)}`,
      ))
  );
}

/** Words that part the arguments of a call, as in `TRIM(BOTH 'x' FROM a)`, read as commas. */
function argumentMark(tokens: Token[], at: number): string | undefined {
  const [key, owner] = [keyAt(tokens, at), ownerAt(tokens, at)];
  const isFirst = keyAt(tokens, at - 1) === '(';
  if (owner === 'trim' && isFirst && /^(both|leading|trailing)$/.test(key)) return '';
  if (WORDY_FUNCTIONS.has(owner) && /^(from|for|placing)$/.test(key)) {
    if (keyAt(tokens, at - 1) === 'distinct') return undefined;
    return isFirst || argumentMark(tokens, at - 1) === '' ? '' : ',';
  }
  if (owner === 'position' && key === 'in') return ',';
  if (owner === 'group_concat' && key === 'separator' && !isFirst) return ',';
  return undefined;
}

/** The parser knows DISTINCT and ORDER BY only inside its own aggregates, so they are left out. */
function modifierMark(tokens: Token[], at: number, grammar: Grammar): string | undefined {
  const key = keyAt(tokens, at);
  const isInCall = isAllowedFunction(ownerAt(tokens, at), grammar);
  if (!isInCall || !isKeyword(tokens, at)) return undefined;
  if (key === 'by' && keyAt(tokens, at - 1) === 'order') return ',';
  if (key === 'distinct') return keyAt(tokens, at - 1) === '(' ? '' : undefined;
  return /^(order|asc|desc|nulls|first|last|ignore|respect)$/.test(key) ? '' : undefined;
}

export function outline(tokens: Token[], items: FromItem[], grammar: Grammar): Outline {
  const substitutes = readTypesAndUnits(tokens, grammar);
  const aliases = new Set(items.map(({ alias }) => alias));
  const finals = new Set(items.map(({ alias, last }) => (alias ?? last) + 1));

  function nameMark(one: Token, at: number): string {
    const isCall = keyAt(tokens, at + 1) === '(';
    if (aliases.has(at)) return `n${at}`;
    if (finals.has(at) && isFinal(tokens, at, grammar)) return '';
    if (isInfixWord(tokens, at)) return keyAt(tokens, at - 1) === 'not' ? 'like' : '/';
    if (grammar === 'mysql' && one.key === 'binary') return '-';
    if (isKeyword(tokens, at) && !(isCall && KEYWORD_FUNCTIONS.test(one.key))) {
      const isAggregate = grammar === 'clickhouse' && one.key === 'any' && isCall;
      if (!isAggregate) return one.key;
    }
    if (!isCall || namesCteColumns(tokens, at)) return `n${at}`;
    if (!isAllowedFunction(one.key, grammar) && !isTableWrapper(tokens, at, grammar)) {
      const hint = one.key ? '' : '; call functions by their plain, unquoted names';
      refuse(`the function ${excerpt(one.name)} is not allowed${hint}`);
    }
    return /^(try_)?cast$/.test(one.key) ? 'cast' : `f${at}`;
  }

  return tokens.map((one, at) => {
    const substitute =
      substitutes.get(at) ?? argumentMark(tokens, at) ?? modifierMark(tokens, at, grammar);
    if (substitute !== undefined) return substitute;
    if (isName(one)) return nameMark(one, at);
    if (one.kind === 'symbol') return symbolMark(tokens, at, grammar);
    return one.kind === 'string' ? "'s'" : '1';
  });
}
