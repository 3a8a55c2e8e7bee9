import type { QueryMetric } from '@porthole/protocol';
import { compileSelection, type CompiledSelection } from '../compile/compile-selection.ts';
import type { CompileContext } from '../compile/scope.ts';
import { labelOf } from '../labels.ts';
import type { Selection } from '../plan/selection.ts';
import { readFormula, type Formula } from './formula.ts';
import { decline } from './shape.ts';
import { sqlOfWords } from './words.ts';

/** The formula's SQL with its sums and counts scaled up. Averages and variances need no scaling. */
function scaled(formula: Formula, factor: number, context: CompileContext): string {
  const inner = (one: Formula): string => scaled(one, factor, context);
  switch (formula.kind) {
    case 'aggregate': {
      const { name, isDistinct, of } = formula;
      if (isDistinct || name === 'min' || name === 'max')
        return decline('A sample tells no distinct count, minimum or maximum.');
      const sql = `${name}(${of ? sqlOfWords(of) : '*'})`;
      return name === 'count'
        ? `ROUND(${sql} * ${factor})`
        : name === 'sum'
          ? `(${sql} * ${factor})`
          : sql;
    }
    case 'cast':
      return `CAST(${inner(formula.operand)} AS ${formula.type === 'double' && context.dialect.grammar === 'postgresql' ? 'float8' : formula.type})`;
    case 'apply': {
      const { name, operands } = formula;
      if (/^[-+*/]$/.test(name)) return `(${operands.map(inner).join(` ${name} `)})`;
      return /^(nullif|coalesce|abs|round)$/.test(name)
        ? `${name}(${operands.map(inner).join(', ')})`
        : decline('Its SQL cannot be scaled.');
    }
    default:
      return formula.kind === 'number' ? formula.text : decline('Its SQL cannot be scaled.');
  }
}

/** The selection over a random share of the rows. Throws `Declined` where that would mislead. */
export function compileSample(
  selection: Selection,
  context: CompileContext,
  sample: NonNullable<CompileContext['sample']>,
): CompiledSelection {
  const { source, dialect } = context;
  if (!selection.metrics?.length || selection.countsRows) decline('It has no metrics to estimate.');
  if (selection.having || selection.groupFilters.length > 0)
    decline('It filters groups, which a sample would get wrong.');
  const factor = Number((100 / sample.percent).toFixed(8));
  const metrics = selection.metrics.map((metric): QueryMetric => {
    let text: string;
    if (typeof metric === 'string') text = source.metrics.get(metric) ?? '';
    else if (metric.expressionType === 'SQL') text = metric.sqlExpression;
    else
      text = `${metric.aggregate === 'COUNT_DISTINCT' ? 'COUNT(DISTINCT ' : `${metric.aggregate}(`}${dialect.quoteIdentifier(metric.column.column_name)})`;
    return {
      expressionType: 'SQL',
      label: labelOf(metric),
      sqlExpression: scaled(readFormula(text, context), factor, context),
    };
  });
  return compileSelection({ ...selection, metrics }, { ...context, sample });
}
