import { grainOf, labelOf, type ChartData } from '@porthole/client';
import type { QueryObject, QueryResult } from '@porthole/protocol';
import type { ChartStrings } from '../strings.ts';
import { fromD3Format } from './d3-format.ts';
import { metricFormat, plainNumberFormat, type Format } from './number-format.ts';
import { timeFormat } from './time-format.ts';

/** Indexed by the wire's column types. */
const KINDS = ['number', 'text', 'time', 'boolean'] as const;

export interface ResultColumn {
  /** Its key in a row. */
  name: string;
  /** What people call it. */
  title: string;
  kind: (typeof KINDS)[number];
  isMetric: boolean;
  /** What `format` writes numbers with, for axes that need a shorter form. */
  numberFormat: Intl.NumberFormatOptions | undefined;
  format: Format;
}

const SHARE: Intl.NumberFormatOptions = { style: 'percent', maximumFractionDigits: 1 };

/** Whether a step has made the column a fraction, which has no unit. */
function isShare({ post_processing }: QueryObject, name: string): boolean {
  return (post_processing ?? []).some((step) => {
    if (step?.operation === 'compare') return name.startsWith('percentage__');
    if (step?.operation !== 'contribution') return false;
    const names = step.options?.rename_columns ?? step.options?.columns;
    return !Array.isArray(names) || names.includes(name);
  });
}

/** Says what each column of a result is, and how its values are written. */
export function resultColumns(
  data: ChartData,
  locale: string | undefined,
  strings: ChartStrings,
  position = 0,
): ResultColumn[] {
  const query = data.request.queries[position] as QueryObject;
  const result = data.results[position] as QueryResult;
  const metrics = (query.metrics ?? []).map(labelOf).toSorted((a, b) => b.length - a.length);
  const infos = new Map(Object.entries(result.column_info ?? {}));

  return result.colnames.map((name, index) => {
    const kind = KINDS[result.coltypes[index] ?? 1];
    const column = query.columns?.find((one) => labelOf(one) === name);
    const isMetric = !column && name !== '__timestamp' && Boolean(query.metrics);
    // Offsets, forecasts and pivots add to a metric's name, and keep its unit.
    const base = isMetric
      ? metrics.find(
          (one) => name === one || name.startsWith(`${one}__`) || name.startsWith(`${one}, `),
        )
      : name;
    const info = infos.get(base ?? name);
    const numberFormat =
      (isMetric ? data.options.numberFormat : undefined) ??
      (isMetric && isShare(query, name) ? SHARE : fromD3Format(info?.d3format));

    let write: Format = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
    if (kind === 'number') {
      write =
        isMetric || numberFormat ? metricFormat(locale, numberFormat) : plainNumberFormat(locale);
    } else if (kind === 'time') {
      const grain = column
        ? grainOf(column)
        : isMetric
          ? undefined
          : (query.extras?.time_grain_sqla ?? undefined);
      write = timeFormat(
        result.data.map((row) => row[name]),
        grain,
        locale,
        strings,
      );
    } else if (kind === 'boolean') {
      write = (value) => strings[value ? 'chart.true' : 'chart.false'];
    }
    const format: Format = (value) => {
      if (value === null || value === undefined) return strings['chart.null'];
      return value === '' ? strings['chart.blank'] : write(value);
    };
    const title = info?.verbose_name && base ? info.verbose_name + name.slice(base.length) : name;
    return { name, title, kind, isMetric, numberFormat, format };
  });
}
