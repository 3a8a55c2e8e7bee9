import type { QueryFilter, QueryObject } from '@porthole/protocol';
import { labelOf } from '../labels.ts';
import { QueryError } from '../query-error.ts';
import { findColumn, type Source } from '../source.ts';
import { resolveTimeRange, type TimeRange } from '../time/index.ts';
import type { RangeFilter } from './selection.ts';

export interface TimeFilters {
  ranges: RangeFilter[];
  /** The range that the chart is about. */
  main: TimeRange;
  /** Those of `ranges` that an offset moves. */
  moving: RangeFilter[];
}

export interface Clock {
  now: number;
  zone: string | undefined;
}

/** The time column that `granularity` stands for. */
export function granularityOf(query: QueryObject, source: Source): string | undefined {
  if (!query.granularity) return undefined;
  if (findColumn(source, query.granularity)?.kind === 'temporal') return query.granularity;
  return source.mainTimeColumn ?? undefined;
}

const isBounded = ({ since, until }: TimeRange): boolean => since !== null || until !== null;

/** A range that was skipped would show the whole table, so this one is refused instead. */
function timeColumnOf(filter: QueryFilter, source: Source): string {
  const name = typeof filter.col === 'string' ? filter.col : filter.col.sqlExpression;
  if (findColumn(source, name)?.kind === 'temporal') return name;
  throw new QueryError(
    `Error: TEMPORAL_RANGE needs one of the dataset's time columns, and "${labelOf(filter.col)}" is not one.`,
  );
}

/** `time_range` filters `granularity` in place of one filter, and overwrites the rest. */
function replacing(
  main: TimeRange,
  filters: QueryFilter[],
  { query, source, axis }: { query: QueryObject; source: Source; axis: string | undefined },
): Omit<TimeFilters, 'moving'> {
  if (!isBounded(main)) return { main, ranges: [] };
  const granularity = granularityOf(query, source);
  if (query.granularity && !granularity) {
    throw new QueryError(
      `Error: "${query.granularity}" is not a time column, and the dataset has no main time column.`,
    );
  }
  const on = (name: string | undefined): QueryFilter | undefined =>
    filters.find(({ col }) => labelOf(col) === name);
  const displaced = granularity && (on(axis) ?? on(granularity) ?? filters[0]);
  const ranges: RangeFilter[] = filters
    .filter((filter) => filter !== displaced)
    .map((filter) => ({ ...main, column: timeColumnOf(filter, source), grain: filter.grain }));
  return { main, ranges: granularity ? [...ranges, { ...main, column: granularity }] : ranges };
}

export async function resolveTimeFilters(
  query: QueryObject,
  source: Source,
  { axis, clock }: { axis: string | undefined; clock: Clock },
): Promise<TimeFilters> {
  const resolve = (text: string): Promise<TimeRange> =>
    resolveTimeRange(text, {
      ...clock,
      relativeStart: query.extras?.relative_start,
      relativeEnd: query.extras?.relative_end,
      timeShift: query.time_shift,
    });
  const all = (query.filters ?? []).filter(({ op }) => op === 'TEMPORAL_RANGE');
  // What a host or a dashboard added narrows the chart's range, and is not overwritten by it.
  const kept = all.filter(({ isExtra }) => isExtra || !query.time_range);
  const replaced = all.filter((filter) => !kept.includes(filter));
  const own = query.time_range
    ? replacing(await resolve(query.time_range), replaced, { query, source, axis })
    : undefined;

  const others = await Promise.all(
    kept.map(async (filter): Promise<RangeFilter> => {
      const [text] = [filter.val].flat();
      if (typeof text !== 'string') {
        throw new QueryError(
          `Error: the TEMPORAL_RANGE filter on "${labelOf(filter.col)}" needs a range, such as "Last week" or "No filter".`,
        );
      }
      const range = await resolve(text);
      const column = isBounded(range) ? timeColumnOf(filter, source) : labelOf(filter.col);
      return { ...range, column, grain: filter.grain };
    }),
  );
  const ranges = [...(own?.ranges ?? []), ...others];
  if (own && isBounded(own.main)) {
    const moving = ranges.filter(({ column }) => own.ranges.some((one) => one.column === column));
    return { ranges, main: own.main, moving };
  }
  const bounded = ranges.filter(isBounded);
  const lead = bounded.find(({ column }) => column === axis) ?? bounded[0];
  return {
    ranges,
    main: { since: lead?.since ?? null, until: lead?.until ?? null },
    moving: ranges.filter(({ column }) => column === lead?.column),
  };
}
