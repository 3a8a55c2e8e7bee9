import { sql, type Expression, type SqlBool } from 'kysely';
import { hasRole } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { grantedIds, readable } from '../access/reading.ts';

// No row is in two of a list of parts, and an index finds each part, which it could not do for all at once.

const anyOf = (parts: Expression<SqlBool>[]): Expression<SqlBool> =>
  sql`(${sql.join(parts, sql` or `)})`;

const SHARED_DASHBOARDS = sql<SqlBool>`tenant_id is null and shared = 1 and published = 1`;

/** A draft is seen by those who may edit it, and by guests who were granted it. */
export function readableDashboardParts(principal: Principal): Expression<SqlBool>[] {
  const reach = readable(principal, 'dashboard');
  if (principal.kind === 'guest') return [reach];
  const isSeen = hasRole(principal, 'admin')
    ? sql`1 = 1`
    : sql`(published = 1 or owner = ${principal.id})`;
  if (principal.tenantId === null) return [sql`${reach} and ${isSeen}`];
  return [sql`tenant_id = ${principal.tenantId} and ${isSeen}`, SHARED_DASHBOARDS];
}

export function readableDashboards(principal: Principal): Expression<SqlBool> {
  return anyOf(readableDashboardParts(principal));
}

/** Bounded by the token's few grants, so that no other chart is looked at. SQLite keeps the order of a cross join. */
function guestsCharts(guest: Principal): Expression<SqlBool> {
  const dashboardIds = sql.join([0, ...grantedIds(guest, 'dashboard')]);
  return sql`id in (
    select id from charts where ${readable(guest, 'chart')}
    union all
    select held.id from dashboard_charts as placed
    cross join (select id, tenant_id from dashboards where ${readableDashboards(guest)}) as seen
    cross join charts as held
    where placed.dashboard_id in (${dashboardIds}) and seen.id = placed.dashboard_id and held.id = placed.chart_id and (
      coalesce(seen.tenant_id, '') = coalesce(held.tenant_id, '') or (held.tenant_id is null and held.shared = 1)
    )
  )`;
}

/** A user's own come first. A dashboard opens its owner's charts, and the operator's while those are shared. */
export function readableChartParts(
  principal: Principal,
  datasetId?: number,
): Expression<SqlBool>[] {
  // Where a few ids are known, `+ 0` and `coalesce` keep SQLite from preferring a broad index.
  const [onDataset, alsoOnDataset] = datasetId
    ? [sql`and dataset_id = ${datasetId}`, sql`and dataset_id + 0 = ${datasetId}`]
    : [sql``, sql``];
  if (principal.kind === 'guest') return [sql`${guestsCharts(principal)} ${alsoOnDataset}`];
  const reach = readable(principal, 'chart');
  if (principal.tenantId === null) return [sql`${reach} ${onDataset}`];
  return [
    sql`tenant_id = ${principal.tenantId} ${onDataset}`,
    sql`tenant_id is null and shared = 1 ${alsoOnDataset}`,
    sql`coalesce(tenant_id, '') = '' and shared = 0 ${alsoOnDataset} and id in (
      select chart_id from dashboard_charts where dashboard_id in (
        select id from dashboards where ${SHARED_DASHBOARDS}
      )
    )`,
  ];
}

/** For charts that are found by their ids. */
export function readableCharts(principal: Principal): Expression<SqlBool> {
  return anyOf(readableChartParts(principal));
}
