import type { Grammar } from '../dialect.ts';
import type { Outline } from './outline.ts';
import { parse } from './parser.ts';
import { excerpt, refuse } from './refusal.ts';
import type { Token } from './token.ts';
import { isPresent, nodeOf } from './walk-tree.ts';

/** Parses an outline as one statement. An error quotes the user's words, not the outline's. */
export function readStatement(
  prefix: string,
  marks: Outline,
  tokens: Token[],
  grammar: Grammar,
): unknown {
  const parsed = parse(prefix + marks.join(' '), grammar);
  if (parsed.success) {
    return parsed.ast.length === 1 ? parsed.ast[0] : refuse('it is not one valid statement');
  }
  if (parsed.isFault) refuse('it is too complex to check');
  const offset = parsed.errorStart ?? Number(/column (\d+)/.exec(parsed.error)?.[1]) - 2;
  let end = prefix.length;
  const at = marks.findIndex((mark) => (end += mark.length + 1) > offset);
  const near = at < 0 ? tokens.slice(-4) : tokens.slice(Math.max(0, at - 2), at + 3);
  return refuse(`there is a syntax error near ${excerpt(near.map(({ sql }) => sql).join(' '))}`);
}

export function readExpression(marks: Outline, tokens: Token[], grammar: Grammar): unknown {
  const [kind, fields] = nodeOf(readStatement('select ', marks, tokens, grammar)) ?? [];
  const { expressions, ...clauses } = fields ?? {};
  if (kind !== 'select' || Object.values(clauses).some(isPresent)) {
    refuse('an expression cannot have clauses of its own, such as FROM, ORDER BY or UNION');
  }
  const [only, ...more] = expressions as unknown[];
  if (!only || more.length > 0 || nodeOf(only)?.[0] === 'star') refuse('it must be one expression');
  return only;
}
