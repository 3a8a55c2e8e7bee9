import { sqlRange } from '../compile/filters.ts';
import { sqlRelation, sqlWhere } from '../compile/rows.ts';
import { newScope, type CompileContext, type Scope, type Term } from '../compile/scope.ts';
import { sqlGroupBy } from '../compile/select-statement.ts';
import { atGrain, columnTerm } from '../compile/terms.ts';
import type { Statement } from '../dialect.ts';
import { dimensionName, measureName, timeName, type Measure, type RollupShape } from './shape.ts';

/** Part of a dataset's rows. The last period also has the rows with no time. */
export interface Period {
  column: string;
  since: number | null;
  until: number | null;
}

export interface BuildStatement {
  statement: Statement;
  /** The stored names of its first columns. */
  names: string[];
  /**
   * Its further columns, which count values. A value that arrives as null though it was counted, such
   * as NaN, cannot be copied. With no name, any count above 0 means the same.
   */
  checks: (string | null)[];
  /** Its last named column holds the values of this sketch. */
  sketch?: string;
}

const argumentOf = (scope: Scope, of: string): Term =>
  columnTerm(scope, { sqlExpression: of, label: of });

function sqlMeasure(scope: Scope, { kind, of }: Measure): string {
  if (of === null) return 'COUNT(*)';
  const { sql, type = '' } = argumentOf(scope, of);
  if (kind === 'variance') return `VAR_POP(${sql})`;
  return scope.dialect.sqlAggregate(kind.toUpperCase() as 'SUM', sql, type);
}

function sqlPeriod(scope: Scope, period: Period | undefined): string[] {
  const bounds = period ? sqlRange(scope, period, undefined) : [];
  if (!period || period.until !== null || bounds.length === 0) return bounds;
  return [`(${bounds[0]} OR ${columnTerm(scope, period.column).sql} IS NULL)`];
}

/** What reads a rollup's cells from the warehouse: one statement, and one more for each sketch. */
export function compileBuild(
  shape: RollupShape,
  context: CompileContext,
  { period, limit }: { period?: Period | undefined; limit: number },
): BuildStatement[] {
  const scope = newScope(context);
  const { dialect, bindings } = scope;
  const keys: [name: string, sql: string][] = [];
  const checks: [name: string | null, sql: string][] = [];
  shape.dimensions.forEach((column, index) => {
    const { sql, kind, type } = columnTerm(scope, column);
    keys.push([
      dimensionName(index),
      kind === 'string' && type !== 'uuid' ? dialect.sqlExactText(sql) : sql,
    ]);
    if (kind === 'number') checks.push([dimensionName(index), `COUNT(${sql})`]);
    // MySQL's booleans are small integers.
    if (kind === 'boolean' && dialect.grammar === 'mysql')
      checks.push([null, `COUNT(CASE WHEN ${sql} NOT IN (0, 1) THEN 1 END)`]);
  });
  shape.times.forEach(({ column, grain }, index) => {
    const term = columnTerm(scope, column);
    keys.push([timeName(index), atGrain(scope, term, grain, shape.zone ?? undefined).sql]);
    checks.push([timeName(index), `COUNT(${term.sql})`]);
  });

  const select = (groups: typeof keys, more: typeof checks, end: string[]): Statement => {
    const outputs = [...groups, ...more].map(
      ([, sql], index) => `${sql} AS ${dialect.quoteIdentifier(`_column_${index}`)}`,
    );
    const lines = [
      `SELECT ${outputs.join(', ')}`,
      `FROM ${sqlRelation(scope)}`,
      ...sqlWhere(sqlPeriod(scope, period)),
      ...sqlGroupBy(groups.length),
      ...end,
    ];
    return bindings.toStatement(lines.join('\n'), dialect);
  };
  const measures: typeof keys = [];
  const sketches: BuildStatement[] = [];
  shape.measures.forEach((measure, index) => {
    const name = measureName(index);
    if (measure.kind === 'sketch') {
      const groups: typeof keys = [...keys, [name, argumentOf(scope, measure.of as string).sql]];
      sketches.push({
        statement: select(groups, [], []),
        names: groups.map(([own]) => own),
        checks: [],
        sketch: name,
      });
      return;
    }
    measures.push([name, sqlMeasure(scope, measure)]);
    if (measure.kind !== 'count')
      checks.push([name, sqlMeasure(scope, { ...measure, kind: 'count' })]);
  });
  const cells = {
    statement: select(keys, [...measures, ...checks], [dialect.sqlLimit(limit, 0)]),
    names: [...keys, ...measures].map(([name]) => name),
    checks: checks.map(([name]) => name),
  };
  return [cells, ...sketches];
}

export function compileEarliest(column: string, context: CompileContext): Statement {
  const scope = newScope(context);
  return scope.bindings.toStatement(
    `SELECT MIN(${columnTerm(scope, column).sql}) FROM ${sqlRelation(scope)}`,
    scope.dialect,
  );
}

/** Has the warehouse rank some texts as it would in that column. It reads no row. */
export function compileRanking(
  column: string,
  texts: string[],
  context: CompileContext,
): Statement {
  const scope = newScope(context);
  const [text, place, found] = ['_text', '_place', '_found'].map((name) =>
    scope.dialect.quoteIdentifier(name),
  );
  const rows = [
    `SELECT ${columnTerm(scope, column).sql} AS ${text}, -1 AS ${place} FROM ${sqlRelation(scope)} WHERE 1 = 0`,
    ...texts.map((one, index) => `SELECT ${scope.bindings.bind(one)}, ${index}`),
  ];
  const sql = `SELECT ${place}, DENSE_RANK() OVER (ORDER BY ${text}) FROM (${rows.join(' UNION ALL ')}) AS ${found}`;
  return scope.bindings.toStatement(sql, scope.dialect);
}
