import type { QueryObject } from '@porthole/protocol';
import { sql, type SqlBool } from 'kysely';
import { canEdit, isWithinReach } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { grantedIds } from '../access/reading.ts';
import type { Services } from '../services.ts';
import type { Store } from '../store/open-store.ts';
import type { DashboardRow } from '../store/tables.ts';
import { readableDashboards } from './dashboard-access.ts';
import { contentOf } from './dashboard-content.ts';
import { withoutChart } from './layout.ts';

/** The dashboards that hold a chart, or whose filters list a dataset's values. */
export function dashboardsUsing(
  db: Store,
  part: { chartId: number } | { datasetId: number },
  reader?: Principal,
): Promise<DashboardRow[]> {
  // A guest's few grants spare a look at every dashboard that uses the part.
  const isGranted = reader?.guest
    ? sql<SqlBool>`dashboard_id in (${sql.join([0, ...grantedIds(reader, 'dashboard')])})`
    : sql<SqlBool>`1 = 1`;
  const ids =
    'chartId' in part
      ? db
          .selectFrom('dashboard_charts')
          .select('dashboard_id')
          .where('chart_id', '=', part.chartId)
      : db
          .selectFrom('dashboard_datasets')
          .select('dashboard_id')
          .where('dataset_id', '=', part.datasetId)
          .where(isGranted);
  const all = db.selectFrom('dashboards').selectAll().where('id', 'in', ids);
  return (reader ? all.where(readableDashboards(reader)) : all).execute();
}

/** How a refused delete names a dashboard. */
export function asUser(
  principal: Principal,
  row: DashboardRow,
): { type: string; id: number; name: string } {
  return {
    type: 'dashboard',
    id: row.id,
    name: isWithinReach(principal, row) ? row.dashboard_title : "a tenant's dashboard",
  };
}

/** What a dashboard's filters ask of a dataset: the values of their columns. */
export function filterQueries(dashboard: DashboardRow, datasetId: number): QueryObject[] {
  return contentOf(dashboard).filters.flatMap(({ type, dataset_id, column }) =>
    type === 'select' && dataset_id === datasetId && column
      ? [{ columns: [column], metrics: [] }]
      : [],
  );
}

/** Puts a chart on these dashboards, and takes it off the others that the principal may edit. */
export async function placeChart(
  { db, dashboards }: Pick<Services, 'db' | 'dashboards'>,
  principal: Principal,
  chartId: number,
  wanted: number[],
): Promise<void> {
  const current = await dashboardsUsing(db, { chartId }, principal);
  for (const id of wanted.filter((one) => !current.some((row) => row.id === one))) {
    await dashboards.update(principal, id, { charts: [chartId] });
  }
  for (const row of current.filter((one) => !wanted.includes(one.id) && canEdit(principal, one))) {
    await dashboards.update(principal, row.id, {
      layout: withoutChart(contentOf(row).layout, chartId),
      version: row.version,
    });
  }
}
