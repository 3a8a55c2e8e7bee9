import type { ErrorDetails } from '@porthole/protocol';
import { isWithinReach } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { layersOf, sourceOf } from '../chart-data/annotations.ts';
import { savedRequest } from '../charts/saved-queries.ts';
import type { Store } from '../store/open-store.ts';

/** The other charts that draw a stored layer, or a chart, over themselves. */
export async function chartsLayering(
  db: Store,
  principal: Principal,
  { isStored, id }: ReturnType<typeof sourceOf>,
): Promise<NonNullable<ErrorDetails['used_by']>> {
  const layered = await db
    .selectFrom('charts')
    .selectAll()
    .where('query_context', 'like', '%"annotation_layers":[{%')
    .execute();
  return layered
    .filter((chart) => isStored || chart.id !== id)
    .filter((chart) =>
      (savedRequest(chart)?.queries ?? [])
        .flatMap(layersOf)
        .map(sourceOf)
        .some((one) => one.isStored === isStored && one.id === id),
    )
    .map((chart) => ({
      type: 'chart',
      id: chart.id,
      name: isWithinReach(principal, chart) ? chart.slice_name : "a tenant's chart",
    }));
}
