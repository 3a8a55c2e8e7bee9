import type { DashboardFilter, QueryFilter, QueryObject } from '@porthole/protocol';
import {
  columnNamedBy,
  Declined,
  findColumn,
  mergeShapes,
  planQuery,
  QueryError,
  querySql,
  shapeFor,
  type RollupShape,
} from '@porthole/query';
import { savedRequest } from '../charts/saved-queries.ts';
import type { DashboardContent } from '../dashboards/dashboard-content.ts';
import type { DatasetView } from '../datasets/dataset-views.ts';
import type { ChartRow } from '../store/tables.ts';
import { ANY_ROWS } from './declared.ts';
import type { Wish } from './registry.ts';

/** Ranges and grains that viewers choose are made of days. */
const SOME_DAYS = '2001-01-02 : 2001-01-03';

async function shapeOfQuery(
  query: QueryObject,
  view: DatasetView,
  zone: string | undefined,
): Promise<RollupShape | undefined> {
  try {
    const { selection, offsets } = await planQuery(query, view.source, {
      ...ANY_ROWS,
      now: Date.now(),
      zone,
    });
    return shapeFor([selection, ...offsets.map((one) => one.selection)], view, {
      mayEstimate: view.dataset.acceleration.approximate_distinct,
    });
  } catch (error) {
    if (error instanceof Declined || error instanceof QueryError) return undefined;
    throw error;
  }
}

/** A filter of the kind that choosing among a column's values makes. */
function filterOn(name: string | null | undefined, { source }: DatasetView): QueryFilter[] {
  const column = name ? findColumn(source, name) : undefined;
  if (!column) return [];
  return [
    column.kind === 'temporal'
      ? { col: column.name, op: 'TEMPORAL_RANGE', val: SOME_DAYS }
      : { col: column.name, op: 'IS NULL' },
  ];
}

function columnNames({ columns }: QueryObject, { source }: DatasetView): string[] {
  return (columns ?? []).flatMap(
    (one) => columnNamedBy(source, typeof one === 'string' ? one : one.sqlExpression)?.name ?? [],
  );
}

const columnOf = (
  { type, column }: DashboardFilter,
  view: DatasetView,
): string | null | undefined =>
  column ?? (type.startsWith('time') ? view.source.mainTimeColumn : undefined);

/**
 * What would serve a dashboard's charts on one dataset: one rollup for all of them under any
 * filter or click, or else one for each chart under the filters.
 */
export async function dashboardWishes(
  content: DashboardContent,
  charts: ChartRow[],
  view: DatasetView,
  ruleColumns: string[],
): Promise<Wish[]> {
  const asked = charts.flatMap((chart) => {
    const request = savedRequest(chart);
    return (request?.queries ?? []).map((query) => {
      const zone = query.time_zone ?? request?.time_zone ?? 'UTC';
      return { chart, query, zone };
    });
  });
  const own = asked.filter(
    // The builder reads every row, so SQL from someone who may not must never run in it.
    ({ chart, query }) =>
      chart.dataset_id === view.dataset.id &&
      (chart.tenant_id === view.dataset.tenant_id || querySql(query, view.source).length === 0),
  );
  const wishes: Wish[] = [];
  for (const [zone, group] of Map.groupBy(own, (one) => one.zone)) {
    const shapesOf = async (queries: QueryObject[]): Promise<RollupShape[]> =>
      (
        await Promise.all(
          queries.map((query) => shapeOfQuery(query, view, zone === 'UTC' ? undefined : zone)),
        )
      ).filter((shape) => shape !== undefined);
    const narrowedBy = (names: (string | null | undefined)[]): Promise<RollupShape[]> =>
      shapesOf(names.map((name) => ({ metrics: ['count'], filters: filterOn(name, view) })));
    const filters = [
      { dimensions: ruleColumns },
      ...(await narrowedBy(content.filters.map((filter) => columnOf(filter, view)))),
    ];
    const clicks = content.crossFilters
      ? await narrowedBy(
          asked.flatMap(({ query }) => (query.metrics ? columnNames(query, view) : [])),
        )
      : [];
    const shapes = await shapesOf(group.map(({ query }) => query));
    if (shapes.length === 0) continue;
    wishes.push({
      shape: mergeShapes([...shapes, ...filters, ...clicks]),
      fallbacks: shapes.map((shape) => ({ shape: mergeShapes([shape, ...filters]) })),
    });
  }
  return wishes;
}
