import type { CompileContext } from '../compile/scope.ts';
import { checkExpression, type Part, type ValuePart } from '../guard/index.ts';
import { tokenize } from '../guard/tokenize.ts';
import { lookUpColumn } from '../source.ts';
import { decline } from './shape.ts';

type Context = Pick<CompileContext, 'source' | 'dialect'>;

/** A token of checked SQL. */
export interface Word {
  kind: string;
  sql: string;
  /** A symbol or a keyword, in lower case. */
  key: string;
  /** The column or metric that it names. */
  name?: string;
  value?: ValuePart;
}

const tokenized = new WeakMap<Part[], Word[][]>();

export function readWords(text: string, { source, dialect }: Context): Word[] {
  const { parts } = checkExpression(text, dialect.grammar, { subqueries: true });
  const fixed =
    tokenized.get(parts) ??
    parts.map((part) =>
      typeof part === 'string' && part.trim()
        ? tokenize(part, dialect.grammar).map(({ kind, sql, key }) => ({ kind, sql, key }))
        : [],
    );
  tokenized.set(parts, fixed);
  const words = parts.flatMap((part, index): Word[] => {
    if (typeof part === 'string') return fixed[index] ?? [];
    if (part.kind === 'value') return [{ kind: 'value', sql: '', key: '', value: part }];
    if (part.kind === 'table') return decline('Its SQL has a subquery.');
    const [first = '', ...fields] = part.path;
    if (fields.length > 0) return decline('Its SQL has a name with a dot.');
    const name = lookUpColumn(source.columns, first)?.name ?? first;
    return [{ kind: 'name', sql: dialect.quoteIdentifier(name), key: '', name }];
  });
  return words.some(({ key }) => key === 'select') ? decline('Its SQL has a subquery.') : words;
}

export function sqlOfWords(words: Word[]): string {
  if (words.some(({ value }) => value)) decline('It depends on the viewer or on a URL parameter.');
  return words.map(({ sql }) => sql).join(' ');
}

/** A calculated column with a template in it has other values for each viewer. */
export function requireSameForAll(name: string, context: Context): void {
  const { source, dialect } = context;
  const expression = lookUpColumn(source.columns, name)?.expression;
  if (!expression) return;
  for (const part of checkExpression(expression, dialect.grammar, { subqueries: true }).parts) {
    if (typeof part === 'string' || part.kind === 'table') continue;
    if (part.kind === 'value') decline('It depends on the viewer or on a URL parameter.');
    else for (const inner of part.path) if (inner !== name) requireSameForAll(inner, context);
  }
}
