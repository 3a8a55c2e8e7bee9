import type { FilterValue, QueryMetric } from '@porthole/protocol';
import type { Dialect } from '../dialect.ts';
import type { Source, SourceColumn, ValueType } from '../source.ts';
import { Bindings } from './bindings.ts';

/** What a statement is compiled for. */
export interface CompileContext {
  source: Source;
  dialect: Dialect;
  /** The values of `{{ user.name }}`. Null where SQL is only checked: they are then all NULL. */
  user: Record<string, unknown> | null;
  urlParams?: Record<string, FilterValue> | null;
  /** The types of the ad hoc expressions that `untypedExpressions` names. */
  expressionTypes?: Map<string, ValueType>;
  standIn?: StandIn;
  /** Reads this share of the rows: whole blocks of a table, or else single rows. */
  sample?: { percent: number; byBlocks: boolean };
}

/** Writes the SQL of a dataset's parts where its rows come from a rollup. No user's text then runs. */
export interface StandIn {
  column(column: SourceColumn): string;
  metric(scope: Scope, metric: QueryMetric): Term;
  /** Ad hoc SQL over groups. */
  expression(scope: Scope, text: string): string;
  /** The row rules and `where`. */
  conditions(scope: Scope): string[];
}

/** What every part of one statement shares. */
export interface Scope extends CompileContext {
  bindings: Bindings;
  /** Put before column names, where a missing one could be taken for an outer query's. */
  qualifier: string;
  /** Text already rendered. An expression must bind the same values wherever it is repeated. */
  rendered: Map<string, string>;
}

/** A piece of SQL, and the type of its value where that is known. */
export interface Term extends Partial<ValueType> {
  sql: string;
  /** It is already the wall clock of the query's zone. */
  isLocal?: boolean;
}

export function newScope(context: CompileContext): Scope {
  return { ...context, bindings: new Bindings(), qualifier: '', rendered: new Map() };
}
