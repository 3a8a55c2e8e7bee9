import type { Grammar } from '../dialect.ts';
import { isTableFunction } from './functions.ts';
import { excerpt, refuse } from './refusal.ts';
import { isName, keyAt, ownerAt, wordSet, type Token } from './token.ts';
import { endsOperand, isKeyword, WORDY_FUNCTIONS } from './words.ts';

const RESERVED = wordSet(`
  into for table straight_join tablesample current_user session_user system_user current_role
  current_catalog current_schema current_path`);

/** These start a statement or clause when a name follows, and are ordinary names otherwise. */
const COMMANDS = wordSet(`
  insert update delete merge create drop alter truncate grant copy call set lock procedure settings`);
/** DuckDB also takes these where a table's name would stand. */
const TABLE_COMMANDS = wordSet(
  'pivot unpivot pivot_wider pivot_longer describe summarize show explain',
);

export const isTableWrapper = (tokens: Token[], at: number, grammar: Grammar): boolean =>
  grammar === 'snowflake' &&
  keyAt(tokens, at) === 'table' &&
  keyAt(tokens, at + 1) === '(' &&
  isTableFunction(keyAt(tokens, at + 2), grammar) &&
  keyAt(tokens, at + 3) === '(';

function checkWord(tokens: Token[], at: number, grammar: Grammar): void {
  const { key, sql } = tokens[at] as Token;
  // Its FROM would be taken for the function's own.
  if (key === 'select' && WORDY_FUNCTIONS.has(ownerAt(tokens, at))) {
    refuse('a subquery must stand in parentheses of its own');
  }
  if (key === 'for' && WORDY_FUNCTIONS.has(ownerAt(tokens, at))) return;
  if (key === 'for') refuse('FOR, as in a lock, a PIVOT or a list comprehension, is not allowed');
  const namesTable = /^(from|join)$/.test(keyAt(tokens, at - 1));
  const mayBeCommand = TABLE_COMMANDS.has(key) || (COMMANDS.has(key) && !namesTable);
  const isCommand = mayBeCommand && isName(tokens[at + 1]) && !isKeyword(tokens, at + 1);
  if (isCommand || (RESERVED.has(key) && !isTableWrapper(tokens, at, grammar))) {
    refuse(`${sql.toUpperCase()} is not allowed; if it is a name, put it in quotes`);
  }
}

function checkDot(tokens: Token[], at: number, grammar: Grammar): void {
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  const followsBracket = /^[)\]}]$/.test(before?.key ?? '');
  const isElement = grammar === 'clickhouse' && after?.kind === 'number';
  if (
    !(followsBracket || (isName(before) && endsOperand(tokens, at - 1))) ||
    !(isName(after) || after?.key === '*' || isElement)
  ) {
    refuse('a dot must stand between two names');
  }
  // PostgreSQL reads `(x).f` as the call `f(x)`.
  if (followsBracket && grammar === 'postgresql') {
    refuse('a field of a value cannot be selected, since it could be a function call');
  }
  if (/^(nextval|currval)$/i.test(after?.name ?? '')) refuse('sequences are not allowed');
}

function checkColon(tokens: Token[], at: number, grammar: Grammar): void {
  const isAllowed =
    grammar === 'snowflake'
      ? endsOperand(tokens, at - 1) && isName(tokens[at + 1])
      : /^[[{]$/.test(keyAt(tokens, (tokens[at] as Token).parent));
  if (!isAllowed) refuse('variables and bind placeholders are not allowed (at ":")');
}

/** ClickHouse reads a table for `x IN name` and `x IN (name)`. */
function checkClickHouseIn(tokens: Token[], at: number): void {
  if (keyAt(tokens, at + 1) === '[') return;
  let first = at + 1;
  while (keyAt(tokens, first) === '(') first++;
  const isLiteralWord = /^(select|with|null|true|false)$/.test(keyAt(tokens, first));
  const isBare = isName(tokens[first]) && !isLiteralWord && keyAt(tokens, first + 1) !== '(';
  const left = keyAt(tokens, at - 1) === 'not' ? at - 2 : at - 1;
  if (first === at + 1 || isBare || keyAt(tokens, first) === '+' || !endsOperand(tokens, left)) {
    refuse(`IN ${excerpt(tokens[first]?.name ?? '')} could read a table; list values or a SELECT`);
  }
}

/** Refuses what is unsafe wherever it stands, before the parser is needed. */
export function checkTokens(tokens: Token[], grammar: Grammar): void {
  tokens.forEach(({ kind, key }, at) => {
    if (kind === 'word') checkWord(tokens, at, grammar);
    if (key === '.') checkDot(tokens, at, grammar);
    if (key === ':') checkColon(tokens, at, grammar);
    if (key === '?' && !(endsOperand(tokens, at - 1) && tokens[at + 1])) {
      refuse('variables and bind placeholders are not allowed (at "?")');
    }
    if (key === 'in' && grammar === 'clickhouse') checkClickHouseIn(tokens, at);
  });
}
