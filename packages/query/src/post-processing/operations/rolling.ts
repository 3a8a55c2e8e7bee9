import { z } from 'zod';
import { filled } from '../arrays.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { mapColumns } from '../map-columns.ts';
import { finite, greatest, least, type Cell, type Numeric } from '../numbers/decimal.ts';
import {
  mergeMoments,
  momentsOf,
  sampleKurtosis,
  sampleSkew,
  sampleVariance,
  type Moments,
} from '../numbers/moments.ts';
import { root } from '../numbers/statistics.ts';
import { SHAPE_PARAMETERS, SHAPES, weightsOf, type ShapeName } from '../numbers/window-shapes.ts';
import {
  mergingWindow,
  quantileWindow,
  sumWindow,
  type SlidingWindow,
} from '../numbers/windows.ts';
import { fault, mapping, numberLike, operation } from '../operation.ts';
import { doubles, exactFrom, takeRows } from '../table.ts';

const positive = numberLike(z.number().positive()).optional();

const schema = z
  .strictObject({
    rolling_type: z.enum([
      'sum',
      'mean',
      'median',
      'min',
      'max',
      'count',
      'std',
      'var',
      'skew',
      'kurt',
      'quantile',
      'corr',
      'cov',
    ]),
    columns: mapping,
    window: numberLike(z.number().int().min(1).max(LIMITS.window)),
    min_periods: numberLike(z.number().int().min(0)).optional(),
    center: z.boolean().default(false),
    win_type: z.enum(Object.keys(SHAPES) as ShapeName[]).optional(),
    rolling_type_options: z
      .strictObject({
        quantile: numberLike(z.number().min(0).max(1)).optional(),
        std: positive,
        tau: positive,
        beta: numberLike(z.number().min(0).max(100)).optional(),
      })
      .default({}),
  })
  .refine(
    (one) => (one.min_periods ?? 0) <= one.window,
    fault('min_periods', 'expected at most the window'),
  )
  .refine(
    (one) => one.rolling_type !== 'quantile' || one.rolling_type_options.quantile !== undefined,
    fault('rolling_type_options.quantile', 'expected a number from 0 to 1'),
  )
  .refine(
    (one) => !one.win_type || ['sum', 'mean'].includes(one.rolling_type),
    fault('win_type', 'only sum and mean can be weighted'),
  )
  .refine(
    (one) => !one.win_type || one.window <= LIMITS.weightedWindow,
    fault('window', `expected at most ${LIMITS.weightedWindow} with a win_type`),
  )
  .refine(
    ({ win_type, rolling_type_options }) => {
      const needed = win_type && SHAPE_PARAMETERS[win_type];
      return !needed || rolling_type_options[needed] !== undefined;
    },
    fault('rolling_type_options', 'gaussian needs std, exponential tau, and kaiser beta'),
  );

type Options = z.output<typeof schema>;

const FROM_MOMENTS = {
  var: sampleVariance,
  std: (moments: Moments) => root(sampleVariance(moments)),
  skew: sampleSkew,
  kurt: sampleKurtosis,
  // No option names a second column, so these are a column's with itself.
  cov: sampleVariance,
  corr: ({ m2 }: Moments) => (m2 > 0 ? 1 : null),
};

function windowOver(
  values: Cell[],
  { rolling_type: type, rolling_type_options }: Options,
): SlidingWindow {
  switch (type) {
    case 'sum':
    case 'mean':
      return sumWindow(values, type);
    case 'count':
      return { enter() {}, leave() {}, read: (count) => count };
    case 'min':
    case 'max':
      return mergingWindow(
        (row) => values[row] as Numeric,
        type === 'min' ? least : greatest,
        (best) => best,
      );
    case 'median':
      return quantileWindow(values, 0.5);
    case 'quantile':
      return quantileWindow(values, rolling_type_options.quantile as number);
    default:
      return mergingWindow(
        (row) => momentsOf(Number(values[row])),
        mergeMoments,
        FROM_MOMENTS[type],
      );
  }
}

const rowsAhead = ({ center, window }: Options): number =>
  center ? Math.floor((window - 1) / 2) : 0;

function slide(values: Cell[], options: Options): Cell[] {
  const window = windowOver(values, options);
  const ahead = rowsAhead(options);
  const needed = options.min_periods ?? options.window;
  const results = filled<Cell>(values.length, null);
  let [start, end, count] = [0, 0, 0];
  for (let row = 0; row < values.length; row += 1) {
    for (; end <= row + ahead && end < values.length; end += 1) {
      if (values[end] === null) continue;
      window.enter(end);
      count += 1;
    }
    for (; start <= row + ahead - options.window; start += 1) {
      if (values[start] === null) continue;
      window.leave(start);
      count -= 1;
    }
    if ((options.rolling_type === 'count' ? end - start : count) >= needed)
      results[row] = window.read(count);
  }
  return results;
}

function weigh(values: Cell[], shape: ShapeName, options: Options): Cell[] {
  const parameter = SHAPE_PARAMETERS[shape];
  const weights = weightsOf(
    shape,
    options.window,
    (parameter && options.rolling_type_options[parameter]) ?? 0,
  );
  const numbers = Float64Array.from(values, (value) => (value === null ? NaN : Number(value)));
  return values.map((_, row) => {
    const first = row + rowsAhead(options) - options.window + 1;
    let [sum, weight, count] = [0, 0, 0];
    for (
      let at = Math.max(0, -first);
      at < weights.length && first + at < numbers.length;
      at += 1
    ) {
      const value = numbers[first + at] as number;
      if (Number.isNaN(value)) continue;
      sum += value * (weights[at] as number);
      weight += weights[at] as number;
      count += 1;
    }
    if (count < (options.min_periods ?? options.window)) return null;
    return finite(options.rolling_type === 'sum' ? sum : sum / weight);
  });
}

export const rolling = operation(schema, (table, options) => {
  const rolled = mapColumns(table, options.columns, (source, _at, sources) => {
    if (options.win_type) {
      checkLimit(
        table.rowCount * sources.length * options.window,
        LIMITS.weightedProducts,
        'weighted values',
      );
      return doubles(source.parts, weigh(source.values, options.win_type, options));
    }
    const values = slide(source.values, options);
    return ['sum', 'min', 'max'].includes(options.rolling_type)
      ? exactFrom(source, values)
      : { ...source, type: undefined, values };
  });
  const skipped = (options.min_periods ?? 0) - 1;
  if (skipped <= 0) return rolled;
  return takeRows(
    rolled,
    new Int32Array(Math.max(0, table.rowCount - skipped)).map((_, at) => at + skipped),
  );
});
