import { sql, type Expression } from 'kysely';
import { isOperatorAdmin } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import type { Store } from '../store/open-store.ts';

// Counting an owner's charts takes longer the more there are, so their number is kept.

/** Belongs in the transaction that adds or deletes them. */
export async function countCharts(
  transaction: Store,
  tenantId: string | null,
  added: number,
): Promise<void> {
  await transaction
    .insertInto('chart_counts')
    .values({ tenant: tenantId ?? '', charts: added })
    .onConflict((conflict) =>
      conflict.column('tenant').doUpdateSet({ charts: sql`chart_counts.charts + ${added}` }),
    )
    .execute();
}

/** How many charts a user's tenant has, or all tenants for the operator's admins. */
export function ownChartCount(user: Principal): Expression<unknown> {
  const own = isOperatorAdmin(user) ? sql`1 = 1` : sql`tenant = ${user.tenantId ?? ''}`;
  return sql`(select coalesce(sum(charts), 0) from chart_counts where ${own})`;
}
