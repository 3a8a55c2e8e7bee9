import type { QueryMetric } from '@porthole/protocol';
import { compileSelection, type CompiledSelection } from '../compile/compile-selection.ts';
import { newScope, type CompileContext, type Scope, type StandIn } from '../compile/scope.ts';
import { duckDbDialect, type Statement } from '../dialect.ts';
import { labelOf } from '../labels.ts';
import type { Selection } from '../plan/selection.ts';
import type { RowRule } from '../source.ts';
import { aggregateValue } from './aggregates.ts';
import { checkColumns } from './check-columns.ts';
import type { Rewriting } from './dimensions.ts';
import { readFormula } from './formula.ts';
import { holdingsOf, Wishes, type Holdings } from './holdings.ts';
import { isNumber, type Value } from './numbers.ts';
import { decline, Declined, type Rollup, type RollupShape } from './shape.ts';
import { sliceOf, type Slice } from './slicing.ts';
import { condition, translate } from './translate.ts';

export interface RollupOptions {
  /** The dataset accepts estimated distinct counts. */
  mayEstimate: boolean;
}

export interface RollupPlan extends CompiledSelection {
  isEstimated: boolean;
  /** Where there is one, the statement holds only if this gives true. */
  proof: Statement | undefined;
  /** The same rows for every value of its `==` and `IN` filters. It is whole only up to `maxRows`. */
  breakdown: { statement: Statement; maxRows: number; slice: Slice } | undefined;
  /** The stored columns that these read. */
  reads: string[];
}

/** A rollup holds the rows of every viewer, so they must not differ by viewer other than by rules. */
export function requireSharedRows({ source }: Pick<CompileContext, 'source'>): void {
  if (source.sql?.includes('{{'))
    decline("The dataset's SQL depends on the viewer or on a URL parameter.");
  if (source.guardedTables.length > 0)
    decline("Row rules apply to a table inside the dataset's SQL.");
}

function sqlRules(rewriting: Rewriting, scope: Scope, rules: RowRule[]): string[] {
  const sqlOf = (text: string): string =>
    condition({ ...rewriting, scope }, readFormula(text, rewriting.context));
  try {
    return rules.map(({ anyOf }) => `(${anyOf.map(sqlOf).join(' OR ') || 'FALSE'})`);
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
    return decline(`A row rule cannot be applied to a rollup. ${error.message}`);
  }
}

function standIn(
  rewriting: Rewriting,
  selection: Selection,
  columns: Map<string, string>,
): StandIn & { valueOf: (scope: Scope, metric: QueryMetric) => Value } {
  const { context } = rewriting;
  const { source, dialect } = context;
  const onGroups = (
    scope: Scope,
    text: string,
    metricNamed: (name: string) => Value | undefined,
  ): Value => translate({ ...rewriting, scope, metricNamed }, readFormula(text, context));

  function valueOf(scope: Scope, metric: QueryMetric): Value {
    if (typeof metric === 'string')
      return onGroups(scope, source.metrics.get(metric) ?? '', () => undefined);
    if (metric.expressionType === 'SQL')
      return onGroups(scope, metric.sqlExpression, () => undefined);
    const name = metric.column.column_name;
    const of = [{ kind: 'name', sql: dialect.quoteIdentifier(name), key: '', name }];
    const isDistinct = metric.aggregate === 'COUNT_DISTINCT';
    return aggregateValue(
      rewriting,
      {
        kind: 'aggregate',
        name: isDistinct ? 'count' : metric.aggregate.toLowerCase(),
        isDistinct,
        of,
      },
      { isOurs: true },
    );
  }

  return {
    valueOf,
    column: ({ name }) =>
      columns.get(name) ?? decline('It sorts by a column that it does not show.'),
    metric(scope, metric) {
      const value = valueOf(scope, metric);
      return { sql: value.sql, kind: isNumber(value) ? 'number' : undefined };
    },
    expression: (scope, text) =>
      onGroups(scope, text, (name) => {
        const metric =
          selection.metrics?.find((one) => labelOf(one) === name) ??
          (source.metrics.has(name) ? name : undefined);
        // A column of that name would come first in the warehouse.
        return metric === undefined || source.columns.some((column) => column.name === name)
          ? undefined
          : valueOf(scope, metric);
      }).sql,
    conditions: (scope) => [
      ...sqlRules(rewriting, scope, source.rules),
      ...(selection.where
        ? [condition({ ...rewriting, scope }, readFormula(selection.where, context))]
        : []),
    ],
  };
}

/** The viewer's own rows must hold the text, or the source of an answer would tell of other viewers'. */
function proofOf(rewriting: Rewriting, onRollup: CompileContext): Statement | undefined {
  if (rewriting.mustOccur.length === 0) return undefined;
  const scope = newScope(onRollup);
  const tests = rewriting.mustOccur.map(
    ({ sql, text }) => `BOOL_OR(${sql} = ${scope.bindings.bind(text)})`,
  );
  const rules = sqlRules({ ...rewriting, mustOccur: [] }, scope, rewriting.context.source.rules);
  const sql = `SELECT ${tests.join(' AND ')} FROM "${onRollup.source.name}" WHERE ${rules.join(' AND ') || 'TRUE'}`;
  return scope.bindings.toStatement(sql, duckDbDialect);
}

function rewrite(
  selection: Selection,
  context: CompileContext,
  holdings: Holdings,
  options: RollupOptions,
): Omit<RollupPlan, 'reads'> {
  requireSharedRows(context);
  if (!selection.metrics) decline('It asks for single rows.');
  const rewriting: Rewriting = {
    context,
    holdings,
    ...options,
    isGrouped: selection.dimensions.length > 0,
    estimates: [],
    mustOccur: [],
  };
  const own = standIn(rewriting, selection, checkColumns(rewriting, selection));
  const source = {
    ...context.source,
    schema: null,
    name: holdings.rollup?.table ?? 'rollup',
    sql: null,
    rules: [],
  };
  const onRollup = { source, dialect: duckDbDialect, user: null, standIn: own };
  const scope = newScope(onRollup);
  for (const { col, op } of selection.groupFilters) {
    if (/LIKE|REGEX/.test(op) || !isNumber(own.valueOf(scope, labelOf(col))))
      decline('It filters groups by what is not a number.');
  }
  // The stored times are the zone's wall clock already.
  const compile = (one: Selection): CompiledSelection =>
    compileSelection({ ...one, zone: undefined, where: undefined }, onRollup);
  const { statement, outputs } = compile(selection);
  const proof = proofOf(rewriting, onRollup);
  const sliced =
    holdings.rollup &&
    sliceOf(rewriting, selection, (metric) => own.valueOf(scope, metric).addsUp === true);
  const isInstant = (index: number): boolean => {
    const metric = selection.countsRows
      ? undefined
      : selection.metrics?.[index - selection.dimensions.length];
    return metric !== undefined && own.valueOf(scope, metric).type === 'time';
  };
  return {
    statement,
    outputs: outputs.map((output, index) => ({
      ...output,
      isLocal: !selection.zone || !isInstant(index),
    })),
    isEstimated: rewriting.estimates.length > 0,
    proof,
    breakdown: sliced && {
      statement: compile(sliced.breakdown).statement,
      maxRows: sliced.breakdown.limit,
      slice: sliced.slice,
    },
  };
}

/** The selection over a stored rollup. Throws `Declined` unless the answer is sure to be the warehouse's. */
export function planRollup(
  selection: Selection,
  context: CompileContext,
  rollup: Rollup,
  options: RollupOptions,
): RollupPlan {
  const reads = new Set<string>();
  const plan = rewrite(selection, context, holdingsOf(rollup, reads), options);
  return { ...plan, reads: [...reads] };
}

/** The least that a rollup must hold to answer these selections. Throws `Declined` if none could. */
export function shapeFor(
  selections: Selection[],
  context: CompileContext,
  options: RollupOptions,
): RollupShape {
  const wishes = new Wishes();
  for (const selection of selections) rewrite(selection, context, wishes, options);
  return wishes.shape;
}

/** The columns that a rollup needs to serve viewers under a rule. None if it never could. */
export function columnsOfRule(rule: RowRule, context: CompileContext): string[] {
  const wishes = new Wishes();
  const anyone = { ...context, user: null };
  try {
    sqlRules(
      {
        context: anyone,
        holdings: wishes,
        mayEstimate: false,
        isGrouped: false,
        estimates: [],
        mustOccur: [],
      },
      newScope(anyone),
      [rule],
    );
    return wishes.shape.dimensions;
  } catch {
    return [];
  }
}
