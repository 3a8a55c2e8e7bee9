import type { ChartData } from '@porthole/client';
import type { QueryObject, TimeGrain } from '@porthole/protocol';
import type { ChartStrings } from '../strings.ts';
import { metricFormat, plainNumberFormat, type Format } from './number-format.ts';
import { timeFormat } from './time-format.ts';

/** Indexed by the wire's column types. */
const KINDS = ['number', 'text', 'time', 'boolean'] as const;

export interface ResultColumn {
  name: string;
  kind: (typeof KINDS)[number];
  isMetric: boolean;
  format: Format;
}

function grainOf(query: QueryObject, index: number): TimeGrain | undefined {
  const column = query.columns?.[index];
  if (typeof column !== 'object' || column.columnType !== 'BASE_AXIS') return undefined;
  return column.timeGrain ?? undefined;
}

/** Says what each column of a result is, and how its values are written. */
export function resultColumns(
  { query, result, options }: ChartData,
  locale: string | undefined,
  strings: ChartStrings,
): ResultColumn[] {
  const firstMetric = result.colnames.length - (query.metrics?.length ?? 0);

  return result.colnames.map((name, index) => {
    const kind = KINDS[result.coltypes[index] ?? 1];
    const isMetric = index >= firstMetric;
    let write: Format = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
    if (kind === 'number') {
      write = isMetric ? metricFormat(locale, options.numberFormat) : plainNumberFormat(locale);
    } else if (kind === 'time') {
      write = timeFormat(
        result.data.map((row) => row[name]),
        grainOf(query, index),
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
    return { name, kind, isMetric, format };
  });
}
