import { sql, type Expression, type SqlBool } from 'kysely';
import { hasRole } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { readable } from '../access/reading.ts';

/** A draft is seen by those who may edit it, and by guests who were granted it. */
export function readableDashboards(principal: Principal): Expression<SqlBool> {
  const reach = readable(principal, 'dashboard');
  const isAdmin = hasRole(principal, 'admin');
  if (principal.kind === 'guest' || (isAdmin && principal.tenantId === null)) return reach;
  const isOwn = sql`coalesce(tenant_id, '') = ${principal.tenantId ?? ''}`;
  return sql`(${reach} and (published = 1 or (${isOwn}${isAdmin ? sql`` : sql` and owner = ${principal.id}`})))`;
}

/** A dashboard opens its owner's charts, and the operator's while those are shared. */
export function readableCharts(principal: Principal): Expression<SqlBool> {
  return sql`(${readable(principal, 'chart')} or exists (
    select 1 from dashboard_charts as placed
    join (select id, tenant_id from dashboards where ${readableDashboards(principal)}) as seen on seen.id = placed.dashboard_id
    where placed.chart_id = charts.id and (
      coalesce(seen.tenant_id, '') = coalesce(charts.tenant_id, '') or (charts.tenant_id is null and charts.shared = 1)
    )
  ))`;
}
