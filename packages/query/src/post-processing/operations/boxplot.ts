import { z } from 'zod';
import { groupKeys, groupRows, mapGroups } from '../grouping.ts';
import { checkSize } from '../limits.ts';
import { compareNumbers, type Cell, type Numeric } from '../numbers/decimal.ts';
import { mean, present, quantileOfSorted, sortedNumbers } from '../numbers/statistics.ts';
import { fault, names, numberLike, operation } from '../operation.ts';
import { flatTable, keyColumns, nameOf, numeric, type Column } from '../table.ts';

const STATISTICS = ['mean', 'median', 'max', 'min', 'q1', 'q3', 'count', 'outliers'] as const;

const percent = numberLike(z.number().min(0).max(100));

const schema = z
  .strictObject({
    groupby: names,
    metrics: names,
    whisker_type: z.enum(['tukey', 'min/max', 'percentile']),
    percentiles: z.tuple([percent, percent]).optional(),
  })
  .refine(
    ({ whisker_type, percentiles }) =>
      whisker_type !== 'percentile' || (percentiles && percentiles[0] < percentiles[1]),
    fault('percentiles', 'expected a lower and a higher percentile'),
  );

type Options = z.output<typeof schema>;

function whiskersOf(
  sorted: Numeric[],
  q1: number,
  q3: number,
  { whisker_type, percentiles }: Options,
): Cell[] {
  if (whisker_type === 'percentile')
    return (percentiles ?? []).map((one) => quantileOfSorted(sorted, one / 100));
  const reach = whisker_type === 'tukey' ? 1.5 * (q3 - q1) : Infinity;
  return [
    sorted.find((one) => Number(one) >= q1 - reach) ?? null,
    sorted.findLast((one) => Number(one) <= q3 + reach) ?? null,
  ];
}

function summarize(values: Cell[], options: Options): Record<(typeof STATISTICS)[number], unknown> {
  const sorted = sortedNumbers(values);
  const q1 = quantileOfSorted(sorted, 0.25, 'midpoint');
  const q3 = quantileOfSorted(sorted, 0.75, 'midpoint');
  const [min = null, max = null] = whiskersOf(sorted, Number(q1), Number(q3), options);
  const beyond = (whisker: Cell, sign: number): Numeric[] =>
    whisker === null
      ? []
      : present(values).filter((one) => sign * compareNumbers(one, whisker) > 0);
  return {
    mean: mean(values),
    median: quantileOfSorted(sorted, 0.5),
    max,
    min,
    q1,
    q3,
    count: values.length,
    outliers: [...beyond(max, 1), ...beyond(min, -1)],
  };
}

export const boxplot = operation(schema, (table, options) => {
  const keys = keyColumns(table, options.groupby);
  const metrics = keyColumns(table, options.metrics);
  const groups = groupRows(keys, table.rowCount);
  checkSize(groups.count, metrics.length * STATISTICS.length);
  const summaries = metrics.map((metric) => ({
    name: nameOf(metric),
    boxes: mapGroups(groups, numeric(metric).values, (values) => summarize(values, options)),
  }));
  const columns = STATISTICS.flatMap((statistic) =>
    summaries.map(({ name, boxes }): Column => ({
      parts: [`${name}__${statistic}`],
      kind: statistic === 'outliers' ? 'string' : 'number',
      values: boxes.map((box) => box[statistic]),
    })),
  );
  return flatTable([...groupKeys(keys, groups), ...columns], groups.count);
});
