import { ALL_TIME, boundsOf, labelOf, seriesOf, titleOfColumn } from '@porthole/client';
import type { FormSchema } from '@porthole/protocol';
import { findChartType } from '../chart/chart-types.ts';
import { titleOfLabel, type ReadyExplorer } from './ready-explorer.ts';
import type { ExplorerStrings } from './strings.ts';

const RANGES = {
  all: ALL_TIME,
  week: 'Last 7 days',
  month: 'Last 30 days',
  quarter: 'Last 90 days',
  year: "DATETRUNC(DATEADD(DATETIME('today'), -12, month), month) : DATETRUNC(DATETIME('today'), month)",
  // Up to today, so that a comparison is not with a whole month.
  thisMonth: 'start of this month : tomorrow',
  thisQuarter: 'start of this quarter : tomorrow',
  thisYear: 'start of this year : tomorrow',
  previousMonth: 'previous calendar month',
  previousYear: 'previous calendar year',
};
const OFFSETS = {
  previous: 'inherit',
  week: '1 week ago',
  month: '1 month ago',
  year: '1 year ago',
};
const GRAINS = ['PT1M', 'PT1H', 'P1D', 'P1W', 'P1M', 'P3M', 'P1Y'] as const;
const SAMPLES = [10, 1, 0.1];
const MAX_FORECAST = 10_000;

type Option = readonly [value: unknown, label: string];
type Build = (explorer: ReadyExplorer, strings: ExplorerStrings) => FormSchema;

/** A list of options. Values of a saved chart that it lacks are added as they are written. */
export function listOf(options: Option[], ...own: (string | undefined)[]): FormSchema {
  const labels = new Map(options);
  for (const value of own) if (value !== undefined && !labels.has(value)) labels.set(value, value);
  return { enum: [...labels.keys()], 'x-enumNames': [...labels.values()] };
}

/** An object of the fields that apply. */
export function formOf(
  fields: Record<string, FormSchema | false>,
  ...required: string[]
): FormSchema {
  const shown = Object.entries(fields).filter(
    (entry): entry is [string, FormSchema] => entry[1] !== false,
  );
  const names = shown.map(([name]) => name);
  return {
    type: 'object',
    properties: Object.fromEntries(shown),
    required: required.filter((name) => names.includes(name)),
    'x-propertyOrder': names,
  };
}

function entriesOf<Key extends string>(record: Record<Key, string>): [Key, string][] {
  return Object.entries(record) as [Key, string][];
}

export const dataSchema: Build = ({ choices, metrics, dimensions }, strings) => {
  const [fewest, most] = boundsOf(findChartType(choices.type), 'metrics');
  const members = (title: string, all: { key: string; title: string }[]): FormSchema => ({
    title,
    type: 'array',
    items: listOf(all.map((one) => [one.key, one.title])),
  });
  const isRaw = fewest === 0 && choices.metrics.length === 0;
  return formOf({
    metrics: (most > 0 || choices.metrics.length > 0) && {
      ...members(strings['explorer.metrics'], metrics),
      description: isRaw ? strings['explorer.rawRows'] : undefined,
    },
    dimensions: dimensions.length > 0 && members(strings['explorer.dimensions'], dimensions),
  });
};

export const timeSchema: Build = ({ choices, offers, dataset }, strings) => {
  const columns = dataset.columns.filter((one) => one.is_dttm);
  const ranges = entriesOf(RANGES).map(([key, range]): Option => [
    range,
    strings[`explorer.range.${key}`],
  ]);
  const offsets = entriesOf(OFFSETS).map(([key, offset]): Option => [
    offset,
    strings[`explorer.compare.${key}`],
  ]);
  const grains = GRAINS.map((grain): Option => [grain, strings[`explorer.grain.${grain}`]]);
  const fields = {
    timeColumn: columns.length > 1 && {
      title: strings['explorer.timeColumn'],
      ...listOf(
        columns.map((one) => [one.column_name, titleOfColumn(one)]),
        choices.timeColumn,
      ),
    },
    timeRange: {
      title: strings['explorer.timeRange'],
      description: strings['explorer.timeRangeHint'],
      type: 'string',
      ...listOf(ranges),
      'x-allowCustomValue': true,
    },
    grain: offers.grain && { title: strings['explorer.grain'], ...listOf(grains, choices.grain) },
    compare: (offers.compare || choices.compare.length > 0) && {
      title: strings['explorer.compare'],
      type: 'array',
      items: listOf(offsets, ...choices.compare),
    },
    forecast: (offers.forecast || choices.forecast !== undefined) && {
      title: strings['explorer.forecast'],
      type: 'integer',
      minimum: 1,
      maximum: MAX_FORECAST,
    },
  };
  return formOf(fields, 'timeColumn');
};

export const ALL_ROWS = 100;

export const sampleSchema: Build = ({ choices }, strings) => {
  const percents = [ALL_ROWS, ...SAMPLES, choices.sample ?? ALL_ROWS].map((percent): Option => [
    percent,
    percent === ALL_ROWS ? strings['explorer.allRows'] : strings['explorer.percent'](percent),
  ]);
  const sample = {
    title: strings['explorer.sample'],
    description: strings['explorer.sampleHint'],
    ...listOf(percents),
  };
  return formOf({ sample }, 'sample');
};

export const orderSchema: Build = (explorer, strings) => {
  const {
    choices,
    offers,
    definition: { query },
  } = explorer;
  const labels = [...(query.metrics ?? []), ...(query.columns ?? [])].map(labelOf);
  const series = (query.series_columns ?? seriesOf(query)).map((one) =>
    titleOfLabel(explorer, labelOf(one)),
  );
  const count = { type: 'integer', minimum: 1, maximum: 1_000_000 };
  return formOf({
    sort: {
      title: strings['explorer.sort'],
      ...listOf(
        labels.map((label) => [label, titleOfLabel(explorer, label)]),
        choices.sort,
      ),
    },
    ascending: choices.sort !== undefined && {
      title: strings['explorer.ascending'],
      type: 'boolean',
    },
    limit: { title: strings['explorer.limit'], ...count },
    top: offers.top && {
      title: strings['explorer.top'],
      description: strings['explorer.topHint'](series.join(', ')),
      ...count,
    },
    others: offers.top &&
      choices.top !== undefined && { title: strings['explorer.others'], type: 'boolean' },
  });
};
