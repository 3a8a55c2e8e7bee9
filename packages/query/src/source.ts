import type { ColumnKind } from './frame.ts';

export interface ValueType {
  kind: ColumnKind;
  /** The warehouse's own name for it. */
  type: string;
}

export interface SourceColumn extends ValueType {
  name: string;
  /** The SQL of a calculated column. */
  expression?: string | null;
}

/** One condition on the rows that a viewer may see. Every rule must hold. */
export interface RowRule {
  /** For messages. */
  name: string;
  /** SQL conditions, of which one must hold. */
  anyOf: string[];
  /** Its author may read the whole connection, so it may hold subqueries and see every row. */
  trusted: boolean;
  /** It names no dataset. Inside another dataset's SQL, it applies only where its columns exist. */
  everyDataset?: boolean;
}

/** A table, with the rules that it is read under. */
export interface SourceTable {
  schema: string | null;
  name: string;
  columns: SourceColumn[];
  rules: RowRule[];
}

/** A dataset, as one viewer sees it. */
export interface Source extends SourceTable {
  /** The SELECT of a virtual dataset. `schema` is then where its tables are by default. */
  sql: string | null;
  /** The SQL of saved metrics, by name. */
  metrics: Map<string, string>;
  mainTimeColumn: string | null;
  /** The tables with rules that the dataset's own SQL names. */
  guardedTables: SourceTable[];
}

export function findColumn(
  source: Pick<Source, 'columns'>,
  name: string,
): SourceColumn | undefined {
  return source.columns.find((column) => column.name === name);
}

/** As SQL finds it: in another case, if there is none in this one. */
export function lookUpColumn(columns: SourceColumn[], name: string): SourceColumn | undefined {
  const folded = name.toLowerCase();
  return findColumn({ columns }, name) ?? columns.find((one) => one.name.toLowerCase() === folded);
}

/** The column that an expression merely names, bare or in quotes. Such text is not SQL. */
export function columnNamedBy(
  source: Pick<Source, 'columns'>,
  text: string,
): SourceColumn | undefined {
  const unquoted = /^\s*(["`]?)(.*?)\1\s*$/s.exec(text.slice(0, 1100))?.[2] ?? text;
  return findColumn(source, text) ?? findColumn(source, unquoted);
}
