import type { Dialect } from '../dialect.ts';
import type { ColumnKind } from '../frame.ts';
import { QueryError } from '../query-error.ts';
import type { Bindings } from './bindings.ts';

export interface SourceColumn {
  name: string;
  kind: ColumnKind;
}

/** A dataset, as the compiler sees it. */
export interface Source {
  table: { schema: string | null; name: string };
  columns: SourceColumn[];
  /** Saved metrics, as trusted SQL by name. */
  metrics: Map<string, string>;
}

/** A piece of SQL and the kind of its value, where that is known. */
export interface Term {
  sql: string;
  kind?: ColumnKind;
}

/** What every part of one statement is compiled against. */
export interface Scope {
  source: Source;
  dialect: Dialect;
  bindings: Bindings;
}

export function findColumn({ source, dialect }: Scope, name: string): Required<Term> | undefined {
  const column = source.columns.find((candidate) => candidate.name === name);
  return column && { sql: dialect.quoteIdentifier(name), kind: column.kind };
}

export function requireColumn(scope: Scope, name: string): Required<Term> {
  const column = findColumn(scope, name);
  if (!column)
    throw new QueryError(`Error: the dataset has no column "${name}".`, 'unknown_column');
  return column;
}
