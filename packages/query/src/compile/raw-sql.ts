import type { Statement } from '../dialect.ts';
import type { CheckedSql, TablePart } from '../guard/index.ts';
import type { Source, SourceTable } from '../source.ts';
import { sqlWhere } from './rows.ts';
import { newScope, type CompileContext, type Scope } from './scope.ts';
import { replaceInCode } from './sql-parameters.ts';
import {
  sqlBarrier,
  sqlColumn,
  sqlGuardedTable,
  sqlRule,
  sqlTableName,
  sqlVirtual,
} from './sql-text.ts';
import { sqlTemplateValue } from './template-values.ts';

/** What a table's name leads to. `shown` names the columns to keep, where some are withheld. */
export type Relation =
  /** A table of the connection, under the rules of all its datasets. */
  | { table: TablePart; guards: SourceTable[]; shown?: string[] }
  /** A dataset, with its calculated columns. */
  | { dataset: Source; shown?: string[] };

export interface CompiledSql {
  statement: Statement;
  /** False when the text has a limit of its own, so the page must be cut from its rows. */
  isPaged: boolean;
}

const NO_SOURCE: Source = {
  schema: null,
  name: '',
  sql: null,
  columns: [],
  rules: [],
  metrics: new Map(),
  mainTimeColumn: null,
  guardedTables: [],
};

/** The barrier keeps the user's own conditions from ever running on a hidden row. */
function sqlDataset(outer: Scope, source: Source, shown: string[] | undefined): string {
  const quote = (name: string): string => outer.dialect.quoteIdentifier(name);
  const alias = quote(source.name);
  // Qualified, or a column that the table has lost would be taken from the user's own query.
  const scope: Scope = { ...outer, source, qualifier: `${alias}.`, rendered: new Map() };
  const rules = (trusted: boolean): string[] =>
    source.rules.filter((rule) => rule.trusted === trusted).map((rule) => sqlRule(scope, rule));
  const select = (
    outputs: string[],
    from: string,
    conditions: string[],
    hidesRows: boolean,
  ): string =>
    `(${[`SELECT ${outputs.join(', ')} FROM ${from} AS ${alias}`, ...sqlWhere(conditions), ...(hidesRows ? [sqlBarrier(scope)] : [])].join(' ')})`;

  const relation =
    source.sql === null
      ? sqlTableName(scope, [source.schema, source.name])
      : `(${sqlVirtual(scope, source.sql)})`;
  const stored = source.columns
    .filter(({ expression }) => !expression)
    .map((column) => sqlColumn(scope, column));
  const allowed = select(
    stored,
    relation,
    rules(true),
    rules(true).length > 0 || source.guardedTables.length > 0,
  );
  const outputs = source.columns
    .filter(({ name }) => shown?.includes(name) ?? true)
    .map((column) => `${sqlColumn(scope, column)} AS ${quote(column.name)}`);
  return select(outputs, allowed, rules(false), rules(false).length > 0);
}

function sqlRelation(scope: Scope, relation: Relation): string {
  if ('dataset' in relation) return sqlDataset(scope, relation.dataset, relation.shown);
  const guarded = { ...scope, source: { ...NO_SOURCE, guardedTables: relation.guards } };
  const rows = sqlGuardedTable(guarded, relation.table);
  if (!relation.shown) return rows;
  const alias = scope.dialect.quoteIdentifier('_shown');
  return `(SELECT ${relation.shown.map((name) => `${alias}.${scope.dialect.quoteIdentifier(name)}`).join(', ')} FROM ${rows} AS ${alias})`;
}

/** Whether a limit put after the text would be its only one, and apply to all of it. */
function takesLimit(sql: string, { dialect }: Scope): boolean {
  const ends =
    dialect.grammar === 'clickhouse'
      ? 'LIMIT|OFFSET|FETCH|TOP|UNION|EXCEPT|INTERSECT'
      : 'LIMIT|OFFSET|FETCH|TOP';
  let depth = 0;
  let isOpen = !sql.trimEnd().endsWith(')') || !sql.trimStart().startsWith('(');
  replaceInCode(sql, dialect.grammar, String.raw`[()]|\b(?:${ends})\b`, (found) => {
    if (found === '(' || found === ')') depth += found === '(' ? 1 : -1;
    else if (depth === 0) isOpen = false;
    return found;
  });
  return isOpen;
}

/** A checked SELECT, with each table replaced by what the caller may see of it. */
export function compileSql(
  { parts }: CheckedSql,
  context: Omit<CompileContext, 'source'> & { relationOf: (table: TablePart) => Relation },
  page: { limit: number; offset: number },
): CompiledSql {
  const scope = newScope({ ...context, source: NO_SOURCE });
  // PostgreSQL takes two expressions for the same one only if they hold the same placeholder.
  const bound = new Map<string, string>();
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part;
    if (part.kind === 'column') throw new Error('A whole query has no column parts.');
    if (part.kind === 'table') return sqlRelation(scope, context.relationOf(part));
    const key = JSON.stringify([part.source, part.name, part.fallback, part.affix]);
    const sql = (part.source === 'url_param' && bound.get(key)) || sqlTemplateValue(scope, part);
    bound.set(key, sql);
    return sql;
  });
  const isPaged = takesLimit(
    parts.map((part) => (typeof part === 'string' ? part : ' x ')).join(''),
    scope,
  );
  const limit = isPaged ? `\n${scope.dialect.sqlLimit(page.limit + 1, page.offset)}` : '';
  const statement = scope.bindings.toStatement(pieces.join('') + limit, scope.dialect);
  return { statement: { ...statement, isTypedByUser: true }, isPaged };
}
