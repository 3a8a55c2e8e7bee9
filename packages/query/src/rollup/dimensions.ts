import type { CompileContext } from '../compile/scope.ts';
import type { SourceColumn } from '../source.ts';
import type { Held, Holdings } from './holdings.ts';
import { decline } from './shape.ts';
import { requireSameForAll } from './words.ts';

/** What one rewrite works with. */
export interface Rewriting {
  /** The dataset as the viewer sees it, in the warehouse's dialect. */
  context: CompileContext;
  holdings: Holdings;
  /** The dataset accepts estimated distinct counts. */
  mayEstimate: boolean;
  /** Each result row stands for at least one of the source's. */
  isGrouped: boolean;
  /** The sketches that were used. */
  estimates: string[];
  /** Text that must occur in a stored column, or the warehouse might take another spelling for it. */
  mustOccur: { sql: string; text: string }[];
}

export type Use = 'test' | 'group' | 'sort' | 'compare' | 'match';

const OTHER_COLLATION =
  'The warehouse compares or sorts its text in a way of its own (a collation).';
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

const isUuid = ({ type }: SourceColumn): boolean => /^uuid$/i.test(type);

/** Others, such as JSON, enums and 32-bit floats, compare differently once they are copied. */
function isCopyable(column: SourceColumn, { dialect }: CompileContext): boolean {
  const { kind, type } = column;
  if (kind === 'string') {
    return (
      isUuid(column) ||
      /^(?!.*(\[|array|map|struct|tuple|row|enum|set|fixed)).*(char|text|string)/i.test(type)
    );
  }
  return (
    kind !== 'number' ||
    dialect.grammar === 'snowflake' ||
    !/real|float(4|32)?\b|bit|year/i.test(type)
  );
}

export function dimensionFor(
  { context, holdings }: Rewriting,
  column: SourceColumn,
  use: Use,
): Held {
  if (column.kind === 'temporal' || !isCopyable(column, context))
    decline(`A rollup cannot hold a column of the type ${column.type} in this way.`);
  requireSameForAll(column.name, context);
  const held = holdings.dimension(column);
  if (held.type !== 'text')
    return use === 'match' ? decline('It matches a pattern against what is not text.') : held;
  const { isExact, isBinaryOrder, values } = held.collation ?? {};
  const allows: Record<Use, unknown> = {
    test: true,
    group: isExact || values,
    sort: (isExact && isBinaryOrder) || values,
    compare: isExact && isBinaryOrder && !isUuid(column),
    match: isExact || hasExactText(context),
  };
  return allows[use] ? held : decline(OTHER_COLLATION);
}

/** The rollup then keeps apart spellings that the column's collation would merge. */
export function hasExactText({ dialect }: CompileContext): boolean {
  return dialect.sqlExactText('') !== '';
}

/** Makes sure that testing a text column against `text` finds the same rows here as there. */
export function requireSameEquality(
  rewriting: Rewriting,
  column: SourceColumn,
  text: string,
): void {
  const { sql, collation } = dimensionFor(rewriting, column, 'group');
  if (isUuid(column) && !UUID.test(text)) decline(OTHER_COLLATION);
  if (!collation?.isExact) rewriting.mustOccur.push({ sql, text });
}

export function declineMissingText(): never {
  return decline(OTHER_COLLATION);
}
