import type { Grammar } from '../dialect.ts';
import { isNameMark, type Outline } from './outline.ts';
import { excerpt, refuse } from './refusal.ts';
import type { Edits } from './regenerate.ts';
import { keyAt, ownerAt, pathAt, type Token } from './token.ts';
import type { Findings } from './walk-tree.ts';
import { endsOperand } from './words.ts';

/** A name that the tree did not explain would reach the table without the dataset's consent. */
function checkAllExplained(tokens: Token[], marks: Outline, edits: Edits): void {
  for (let at = 0; at < tokens.length; at++) {
    const { key, name, parent } = tokens[at] as Token;
    const startsQuery = key === 'select' || (key === 'with' && parent === at - 1);
    if (startsQuery || marks[at] === 'from') {
      if (keyAt(tokens, at - 1) !== 'distinct') at = tokens[parent]?.close ?? at;
    } else if (key === '*' && !endsOperand(tokens, at - 1)) {
      if (ownerAt(tokens, at) !== 'count') refuse('"*" is allowed only in COUNT(*)');
    } else if (isNameMark(marks[at]) && !edits.has(at)) {
      const isField = marks[at - 1] === '.' || marks[at - 1] === 'collate';
      const isKey = keyAt(tokens, parent) === '{' && marks[at + 1] === ':';
      if (!isField && !isKey && marks[at + 1] !== '=>') {
        refuse(`${excerpt(name)} was not expected where it stands`);
      }
    }
  }
}

/** Hands an expression's columns to the compiler. */
export function addColumnEdits(
  tokens: Token[],
  marks: Outline,
  { columns, parameters }: Pick<Findings, 'columns' | 'parameters'>,
  grammar: Grammar,
  edits: Edits,
): void {
  for (const at of columns) {
    if (keyAt(tokens, at - 1) === '.' || marks[at + 1] === '=>') continue;
    if (keyAt(tokens, (tokens[at] as Token).parent) === '{' && marks[at + 1] === ':') continue;
    const names = pathAt(tokens, at).map(({ name }) => name);
    // In PostgreSQL `column.f` would become the call `f(column)`, so only the last name counts.
    const path = grammar === 'postgresql' ? names.slice(-1) : names;
    for (let i = 1; i < 2 * names.length - 1; i++) edits.set(at + i, []);
    edits.set(at, [{ kind: 'column', path }]);
  }
  // Renamed, so that a parameter neither hides a column nor is taken for one.
  const numbers = new Map<string, number>();
  for (const at of parameters) {
    const { name } = tokens[at] as Token;
    const spelling = grammar === 'clickhouse' ? name : name.toLowerCase();
    if (!numbers.has(spelling)) numbers.set(spelling, numbers.size);
    edits.set(at, [`_porthole_arg_${numbers.get(spelling)}`]);
  }
  checkAllExplained(tokens, marks, edits);
}
