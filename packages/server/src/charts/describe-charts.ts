import type { SavedChart } from '@porthole/protocol';
import { describeOwned } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { hasScope } from '../access/scopes.ts';
import { readableDashboards } from '../dashboards/dashboard-access.ts';
import type { Services } from '../services.ts';
import type { ChartRow } from '../store/tables.ts';
import { savedRequest } from './saved-queries.ts';

type Needs = Pick<Services, 'db' | 'datasets' | 'grants'>;
type DatasetFacts = Pick<SavedChart, 'can_drill' | 'dataset_columns' | 'main_dttm_col'>;

async function factsOf(
  { datasets, grants }: Needs,
  principal: Principal,
  id: number,
): Promise<DatasetFacts> {
  const dataset = await datasets.find(id);
  return {
    can_drill: dataset !== undefined && (await grants.permissionOn(principal, dataset)) !== 'none',
    dataset_columns: dataset?.columns.map(({ column_name }) => column_name) ?? [],
    main_dttm_col: dataset?.main_dttm_col ?? null,
  };
}

/** Many charts in a bounded number of reads: one for their dashboards, and one for each dataset. */
export async function describeCharts(
  services: Needs,
  principal: Principal,
  charts: ChartRow[],
): Promise<SavedChart[]> {
  const { db } = services;
  const seen = db
    .selectFrom('dashboards')
    .select(['id', 'dashboard_title'])
    .where(readableDashboards(principal));
  const placements = await db
    .selectFrom('dashboard_charts')
    // With an inner join, SQLite would begin with all of the tenant's dashboards.
    .crossJoin(seen.as('seen'))
    .whereRef('seen.id', '=', 'dashboard_id')
    .select(['chart_id', 'seen.id', 'seen.dashboard_title'])
    .where('chart_id', 'in', [0, ...charts.map(({ id }) => id)])
    .execute();
  const placed = Map.groupBy(placements, ({ chart_id }) => chart_id);
  const facts = new Map<number, DatasetFacts>();
  for (const id of new Set(charts.map(({ dataset_id }) => dataset_id)))
    facts.set(id, await factsOf(services, principal, id));

  return charts.map((chart) => {
    const request = savedRequest(chart);
    const identity = {
      viz_type: chart.viz_type,
      slice_id: chart.id,
      datasource: `${chart.dataset_id}__table`,
    };
    return {
      ...describeOwned(principal, chart),
      ...(facts.get(chart.dataset_id) as DatasetFacts),
      slice_name: chart.slice_name,
      viz_type: chart.viz_type,
      description: chart.description,
      cache_timeout: chart.cache_timeout,
      datasource_id: chart.dataset_id,
      datasource_type: 'table',
      params: chart.params,
      form_data: { ...(JSON.parse(chart.params) as object), ...identity },
      query_context: request ? JSON.stringify(request) : null,
      slice_url: `/charts/${chart.id}`,
      shared: chart.shared === 1,
      can_export: hasScope(principal, 'export'),
      owners: [{ username: chart.owner }],
      dashboards: (placed.get(chart.id) ?? []).map(({ id, dashboard_title }) => ({
        id,
        dashboard_title,
      })),
    };
  });
}
