import {
  checkExpression,
  checkSelect,
  type CheckedSql,
  type ColumnPart,
  type TablePart,
} from '../guard/index.ts';
import { QueryError } from '../query-error.ts';
import { lookUpColumn, type RowRule, type SourceColumn, type SourceTable } from '../source.ts';
import { comparedColumn } from './compared-column.ts';
import type { Scope } from './scope.ts';
import { sqlTemplateValue } from './template-values.ts';

/** Who wrote a piece of SQL decides what it may do. */
interface Licence {
  subqueries: boolean;
  /** A rule must not rest on what the viewer sends, and is not itself subject to rules. */
  isRule: boolean;
  /** The calculated columns being expanded. */
  trail: string[];
  /** Further names, such as metrics in HAVING. */
  names?: (name: string) => string | undefined;
}

const STORED: Licence = { subqueries: true, isRule: false, trail: [] };
const GUARDED_ALIAS = '_guarded';

export function sqlTableName({ dialect }: Scope, parts: (string | null | undefined)[]): string {
  return parts.flatMap((part) => (part ? dialect.quoteIdentifier(part) : [])).join('.');
}

const sameName = (a: string | null, b: string | null): boolean =>
  a?.toLowerCase() === b?.toLowerCase();

function sqlColumnPart(scope: Scope, { path }: ColumnPart, licence: Licence): string {
  const { source } = scope;
  const tableAt = path.findIndex((name) => sameName(name, source.name));
  const isQualified =
    tableAt >= 0 && tableAt < path.length - 1 && !lookUpColumn(source.columns, path[0] as string);
  const [name = '', ...fields] = isQualified ? path.slice(tableAt + 1) : path;
  const column = lookUpColumn(source.columns, name);
  const sql = column ? sqlColumn(scope, column, licence) : licence.names?.(name);
  if (sql === undefined) {
    throw new QueryError(`Error: the dataset has no column "${name}".`, 'unknown_column');
  }
  return fields.length > 0 ? `(${sql}).${sqlTableName(scope, fields)}` : sql;
}

/** A table that has rules is replaced by the rows that they allow. */
function sqlTablePart(scope: Scope, table: TablePart, licence: Licence, isSealed = false): string {
  const schema = table.schema ?? scope.source.schema;
  const name = sqlTableName(scope, [table.catalog, schema, table.name]);
  // Any case, any catalog, and any schema when none is known: a rule too many is safe.
  const guards = scope.source.guardedTables.filter(
    (one) =>
      !licence.isRule &&
      sameName(one.name, table.name) &&
      (!schema || sameName(one.schema, schema)),
  );
  const alias = scope.dialect.quoteIdentifier(GUARDED_ALIAS);
  const conditions = (trusted: boolean): string =>
    guards
      .flatMap((guard) => {
        const inner = {
          ...scope,
          source: { ...scope.source, ...guard },
          qualifier: `${alias}.`,
          rendered: new Map(),
        };
        const rules = guard.rules.filter((rule) => rule.trusted === trusted);
        return rules.map((rule) => sqlRule(inner, rule));
      })
      .join(' AND ');
  const narrow = (from: string, condition: string, end = ''): string =>
    condition ? `(SELECT * FROM ${from} AS ${alias} WHERE ${condition}${end})` : from;
  const untrusted = conditions(false);
  const barrier = ` ${sqlBarrier(scope)}`;
  const allowed = narrow(name, conditions(true), untrusted || isSealed ? barrier : '');
  return narrow(allowed, untrusted, isSealed ? barrier : '');
}

/** A table under its rules, behind a barrier, for SQL that anyone may have written. */
export function sqlGuardedTable(scope: Scope, table: TablePart): string {
  return sqlTablePart(scope, table, STORED, true);
}

/** No engine moves a condition past a limit, and no table reaches this one. */
export function sqlBarrier({ dialect }: Scope): string {
  return dialect.sqlLimit(Number.MAX_SAFE_INTEGER, 0);
}

/** A rule for every dataset reaches a table beneath one only if that has its columns. */
export function isMeantFor(
  { dialect }: Pick<Scope, 'dialect'>,
  table: Pick<SourceTable, 'columns'>,
  rule: RowRule,
): boolean {
  if (!rule.everyDataset) return true;
  return rule.anyOf
    .flatMap((text) => checkExpression(text, dialect.grammar, { subqueries: rule.trusted }).parts)
    .every(
      (part) =>
        typeof part === 'string' ||
        part.kind !== 'column' ||
        lookUpColumn(table.columns, part.path.at(-1) as string),
    );
}

function render(scope: Scope, { parts }: CheckedSql, licence: Licence): string {
  const pieces = parts.map((part, at) => {
    if (typeof part === 'string') return part;
    if (part.kind === 'column') return sqlColumnPart(scope, part, licence);
    if (part.kind === 'table') return sqlTablePart(scope, part, licence);
    if (licence.isRule && part.source === 'url_param') {
      throw new QueryError('it uses url_param, which the viewer controls');
    }
    const compared = comparedColumn(parts, at)?.path.at(-1);
    return sqlTemplateValue(
      scope,
      part,
      compared === undefined ? undefined : lookUpColumn(scope.source.columns, compared),
    );
  });
  return pieces.join('');
}

function sqlExpression(scope: Scope, text: string, licence: Licence): string {
  const key = JSON.stringify([text, licence.subqueries, licence.isRule, Boolean(licence.names)]);
  const sql =
    scope.rendered.get(key) ??
    `(${render(scope, checkExpression(text, scope.dialect.grammar, licence), licence)})`;
  if (sql.length > 1_000_000)
    throw new QueryError('Error: calculated columns expand to too much SQL.');
  scope.rendered.set(key, sql);
  return sql;
}

export function sqlColumn(scope: Scope, column: SourceColumn, outer: Licence = STORED): string {
  if (scope.standIn) return scope.standIn.column(column);
  if (!column.expression) return scope.qualifier + scope.dialect.quoteIdentifier(column.name);
  if (outer.trail.includes(column.name)) {
    throw new QueryError(`Error: the calculated column "${column.name}" is defined by itself.`);
  }
  const trail = [...outer.trail, column.name];
  return sqlExpression(scope, column.expression, { subqueries: true, isRule: outer.isRule, trail });
}

/** The SQL of a saved metric. */
export function sqlStored(scope: Scope, text: string): string {
  return sqlExpression(scope, text, STORED);
}

/** SQL that came with the query. It reaches nothing but the dataset. */
export function sqlAdhoc(scope: Scope, text: string, names?: Licence['names']): string {
  if (scope.standIn) return scope.standIn.expression(scope, text);
  return sqlExpression(scope, text, { ...STORED, subqueries: false, names });
}

export function sqlVirtual(scope: Scope, text: string): string {
  return render(scope, checkSelect(text, scope.dialect.grammar), STORED);
}

/** A rule that cannot be applied refuses the query. It is never skipped. */
export function sqlRule(scope: Scope, rule: RowRule): string {
  try {
    const licence = { subqueries: rule.trusted, isRule: true, trail: [] };
    return `(${rule.anyOf.map((text) => sqlExpression(scope, text, licence)).join(' OR ') || '1 = 0'})`;
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const reason = error.message.replace(/^Error: /, '');
    throw new QueryError(
      `The row rule "${rule.name}" cannot be applied: ${reason}`,
      'row_rule_failed',
    );
  }
}
