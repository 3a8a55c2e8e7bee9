import { timeGrainSchema, type TimeGrain } from '@porthole/protocol';
import { z } from 'zod';
import { filled, pick } from '../arrays.ts';
import { parseFrequency, type Frequency } from '../calendar.ts';
import { forecast, type Forecast } from '../forecaster.ts';
import { groupRows } from '../grouping.ts';
import { checkLimit, LIMITS, refuse } from '../limits.ts';
import { finite } from '../numbers/decimal.ts';
import { numberLike, operation } from '../operation.ts';
import { columnNamed, doubles, flatTable, nameOf, numeric } from '../table.ts';

const SECONDS_IN: Record<string, number> = { S: 1, M: 60, H: 3600, D: 86_400, W: 604_800 };
const CALENDAR_RULES: Partial<Record<TimeGrain, string>> = { P1M: 'M', P3M: 'Q', P1Y: 'A' };

/** On, off, or the number of Fourier terms. */
const seasonality = z
  .union([z.boolean(), z.literal('auto'), z.number().int().min(0).max(50)])
  .default('auto')
  .transform((given) => {
    if (given === 'auto') return { type: 'auto' };
    return given && given !== true
      ? { type: 'fourier', order: given }
      : { type: 'manual', enabled: Boolean(given) };
  });

function futureTimes(last: number, grain: TimeGrain, length: number): number[] {
  const rule = CALENDAR_RULES[grain];
  if (rule) {
    const grid = (parseFrequency(rule) as Frequency)(last);
    const first = grid.labelOf(0) > last ? 0 : 1;
    return Array.from({ length }, (_, at) => grid.labelOf(first + at));
  }
  const [, count, unit = ''] = /PT?(\d+)([SMHDW])/.exec(grain) ?? [];
  const step = Number(count) * (SECONDS_IN[unit] as number) * 1000;
  return Array.from({ length }, (_, at) => last + (at + 1) * step);
}

const seconds = (time: number): number => Math.floor(time / 1000);

export const prophet = operation(
  z.strictObject({
    time_grain: timeGrainSchema,
    periods: numberLike(z.number().int().min(0).max(LIMITS.periods)),
    confidence_interval: numberLike(z.number().gt(0).lt(1)),
    yearly_seasonality: seasonality,
    weekly_seasonality: seasonality,
    daily_seasonality: seasonality,
    index: z.string().default('__timestamp'),
  }),
  async (table, options, { signal }) => {
    const index = columnNamed(table, options.index);
    if (index.kind !== 'temporal')
      refuse(`a forecast needs times in the column "${options.index}".`);
    const sources = table.columns.filter((one) => nameOf(one) !== options.index).map(numeric);
    if (sources.length === 0) refuse('a forecast needs at least one numeric column.');
    checkLimit(sources.length, LIMITS.forecastSeries, 'series to forecast');
    checkLimit(table.rowCount + options.periods, LIMITS.forecastRows, 'rows to forecast');

    const rows = groupRows([index], table.rowCount).order.filter(
      (row) => index.values[row] !== null,
    );
    const history = pick(index.values, rows) as number[];
    const columns = sources.map((one) => ({
      ...one,
      parts: [nameOf(one)],
      values: pick(one.values, rows),
    }));
    const series = columns.map((column) => {
      const ds = history.filter((_, row) => column.values[row] !== null).map(seconds);
      if (ds[0] === ds.at(-1))
        refuse(
          `a forecast needs values at two times at least, and "${nameOf(column)}" has fewer.`,
          'too_few_times',
        );
      return {
        name: nameOf(column),
        ds,
        y: column.values.filter((one) => one !== null).map(Number),
      };
    });
    const times = [
      ...history,
      ...futureTimes(history.at(-1) as number, options.time_grain, options.periods),
    ];
    const model = {
      intervalWidth: options.confidence_interval,
      uncertaintySamples: 500,
      yearlySeasonality: options.yearly_seasonality,
      weeklySeasonality: options.weekly_seasonality,
      dailySeasonality: options.daily_seasonality,
    };
    const forecasts = await forecast({ model, series, predictAt: times.map(seconds) }, signal);

    const results = columns.flatMap((column, at) => {
      const { point, lower, upper } = forecasts[at] as Forecast;
      return [
        ...Object.entries({ yhat: point, yhat_lower: lower, yhat_upper: upper }).map(
          ([suffix, values]) =>
            doubles([`${nameOf(column)}__${suffix}`], Array.from(values, finite)),
        ),
        { ...column, values: [...column.values, ...filled(options.periods, null)] },
      ];
    });
    return flatTable([{ ...index, values: times }, ...results], times.length);
  },
);
