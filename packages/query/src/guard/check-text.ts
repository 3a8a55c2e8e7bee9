import type { Grammar } from '../dialect.ts';
import { pairBrackets } from './brackets.ts';
import { checkTokens } from './check-tokens.ts';
import { addColumnEdits } from './column-edits.ts';
import { findFromItems } from './from-items.ts';
import { isNameMark, outline, type Outline } from './outline.ts';
import type { CheckedSql } from './parts.ts';
import { readExpression, readStatement } from './read-tree.ts';
import { excerpt, refuse } from './refusal.ts';
import { regenerate, type Edits } from './regenerate.ts';
import { tableEdits } from './table-edits.ts';
import { isName, keyAt, type Token } from './token.ts';
import { tokenize } from './tokenize.ts';
import { walkTree } from './walk-tree.ts';

/** Outlines that need no parser: a name, a call with one argument, or a plain comparison. */
const COMMON_OUTLINE =
  /^(n\d+|1|f\d+ \( (\*|1|'s'|n\d+) \)|n\d+ (=|<>|!=|<=?|>=?) (1|'s')|n\d+ in \( 1 \))$/;

function readTokens(text: string, grammar: Grammar): Token[] {
  const tokens = tokenize(text, grammar);
  pairBrackets(tokens);
  return tokens;
}

function commonColumns(marks: Outline): Set<number> | undefined {
  if (marks.length > 5 || !COMMON_OUTLINE.test(marks.filter(Boolean).join(' '))) return undefined;
  return new Set(marks.flatMap((mark, at) => (isNameMark(mark) ? at : [])));
}

export function checkExpressionText(
  text: string,
  grammar: Grammar,
  subqueries: boolean,
): CheckedSql {
  const tokens = readTokens(text, grammar);
  // The compiler names the result itself, so a pasted `AS total` is left out.
  if (tokens.length > 2 && tokens.at(-2)?.key === 'as' && isName(tokens.at(-1))) tokens.splice(-2);
  checkTokens(tokens, grammar);
  const items = findFromItems(tokens, grammar);
  const selects = tokens.filter(({ key }) => key === 'select');
  if (!subqueries && (selects.length > 0 || items.length > 0)) {
    refuse('subqueries and FROM are not allowed here');
  }
  if (selects.some(({ parent }) => parent < 0)) refuse('a subquery must stand in parentheses');
  const marks = outline(tokens, items, grammar);
  const columns = commonColumns(marks);
  let edits: Edits = new Map();
  if (columns) addColumnEdits(tokens, marks, { columns, parameters: new Set() }, grammar, edits);
  else {
    const found = walkTree(readExpression(marks, tokens, grammar), tokens, grammar);
    edits = tableEdits(tokens, items, found, grammar);
    addColumnEdits(tokens, marks, found, grammar, edits);
  }
  return regenerate(tokens, edits, grammar);
}

export function checkSelectText(text: string, grammar: Grammar): CheckedSql {
  const tokens = readTokens(text, grammar);
  const first = tokens.findIndex(({ key }) => key !== '(');
  if (!/^(select|with|from|values)$/.test(keyAt(tokens, first))) {
    refuse(`only a SELECT is allowed, not ${excerpt(tokens[first]?.sql ?? '')}`);
  }
  checkTokens(tokens, grammar);
  const items = findFromItems(tokens, grammar);
  const tree = readStatement('', outline(tokens, items, grammar), tokens, grammar);
  const found = walkTree(tree, tokens, grammar);
  return regenerate(tokens, tableEdits(tokens, items, found, grammar), grammar);
}
