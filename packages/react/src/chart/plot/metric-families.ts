import { grainOf, labelOf } from '@porthole/client';
import type { ResultColumn } from '../format/result-columns.ts';
import type { Row } from './drawing.ts';
import type { PlotInput } from './plot-frame.tsx';
import { metricsOf } from './rows.ts';

/** A metric's column, with those that the server derived from it. */
export interface MetricFamily {
  metric: ResultColumn;
  title: string;
  /** In a flattened pivot, the value that the column's name stands for. */
  values: Row;
  comparisons: { offset: string; column: ResultColumn }[];
}

const FORECAST = /__yhat(_lower|_upper)?$/;

/** Superset names a shifted column `revenue__1 year ago, DE`, or with one metric `1 year ago, DE`. */
function unshiftedNames(name: string, offset: string, metric: string | undefined): string[] {
  if (name.includes(`__${offset}`)) return [name.replace(`__${offset}`, '')];
  if (name !== offset && !name.startsWith(`${offset}, `)) return [];
  return [`${metric}${name.slice(offset.length)}`, name.slice(offset.length + 2)];
}

export function metricFamilies(input: PlotInput): MetricFamily[] {
  const { query, result } = input.data;
  const all = metricsOf(input);
  const names = new Set(all.map(({ name }) => name));
  const asked = (query.metrics ?? []).map(labelOf);
  const pivoted = (query.columns ?? []).filter((one) => !result.colnames.includes(labelOf(one)));

  const shifted = all.flatMap((column) =>
    (query.time_offsets ?? []).flatMap((offset) => {
      const base = unshiftedNames(column.name, offset, asked[0]).find((one) => names.has(one));
      return base === undefined ? [] : [{ base, offset, column }];
    }),
  );
  const isDerived = (column: ResultColumn): boolean =>
    shifted.some((one) => one.column === column) ||
    (FORECAST.test(column.name) && names.has(column.name.replace(FORECAST, '')));

  return all
    .filter((column) => !isDerived(column))
    .map((metric) => {
      const owner = asked.find((one) => metric.name.startsWith(`${one}, `));
      const part = owner === undefined ? metric.name : metric.name.slice(owner.length + 2);
      const isPart = pivoted.length > 0 && (owner !== undefined || !asked.includes(part));
      // With several pivoted columns, a comma in a value could not be told from one between them.
      const only = isPart && pivoted.length === 1 && !grainOf(pivoted[0]) ? pivoted[0] : undefined;
      const title = isPart && asked.length === 1 ? part : metric.title;
      return {
        metric,
        title: title.replaceAll('<NULL>', () => input.strings['chart.null']),
        values: only ? { [labelOf(only)]: part === '<NULL>' ? null : part } : {},
        comparisons: shifted.filter(({ base }) => base === metric.name),
      };
    });
}
