import { sql, type Expression, type SqlBool } from 'kysely';
import { hasRole } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { grantedIds, readable } from '../access/reading.ts';

/** A draft is seen by those who may edit it, and by guests who were granted it. */
export function readableDashboards(principal: Principal): Expression<SqlBool> {
  const reach = readable(principal, 'dashboard');
  const isAdmin = hasRole(principal, 'admin');
  if (principal.kind === 'guest' || (isAdmin && principal.tenantId === null)) return reach;
  const isOwn = sql`coalesce(tenant_id, '') = ${principal.tenantId ?? ''}`;
  return sql`(${reach} and (published = 1 or (${isOwn}${isAdmin ? sql`` : sql` and owner = ${principal.id}`})))`;
}

/** Bounded by the token's few grants, so that no other chart is looked at. */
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

/**
 * A dashboard opens its owner's charts, and the operator's while those are shared. No chart is in
 * two of these parts, and an index finds each, which it could not do for all of them at once.
 */
export function readableChartParts(principal: Principal): Expression<SqlBool>[] {
  if (principal.kind === 'guest') return [guestsCharts(principal)];
  const reach = readable(principal, 'chart');
  if (principal.tenantId === null) return [reach];
  return [
    sql`tenant_id = ${principal.tenantId}`,
    sql`tenant_id is null and shared = 1`,
    sql`coalesce(tenant_id, '') = '' and shared = 0 and id in (
      select chart_id from dashboard_charts where dashboard_id in (
        select id from dashboards where tenant_id is null and shared = 1 and published = 1
      )
    )`,
  ];
}

/** For charts that are found by their ids. */
export function readableCharts(principal: Principal): Expression<SqlBool> {
  return sql`(${sql.join(readableChartParts(principal), sql` or `)})`;
}
