import type { SavedChart, SavedDashboard } from '@porthole/react';
import type { Visitor } from './accounts.ts';
import { callAs, type PortholeAccess } from './porthole-tokens.ts';

/** The ids of what the product shows one tenant. */
export interface Content {
  ordersId: number;
  /** The operator's dashboard, which every tenant shares. */
  overviewId: number;
  /** The tenant's own dashboard. */
  boardId: number;
}

/** Finds the sample, and gives a new tenant a board to start from. */
export async function prepareContent(porthole: PortholeAccess, visitor: Visitor): Promise<Content> {
  const read = async <Result>(path: string): Promise<Result> =>
    (await callAs<{ result: Result }>(porthole, visitor, path)).result;
  const overview = await read<SavedDashboard>('/dashboard/sample');
  const charts = (await read<SavedChart[]>('/chart?search=Revenue by')).filter(
    ({ tenant_id, viz_type }) => tenant_id === null && viz_type !== 'area',
  );
  if (!charts[0])
    throw new Error('The sample is missing. Delete .porthole/example to make it again.');

  const board =
    (await read<SavedDashboard[]>('/dashboard')).find(({ tenant_id }) => tenant_id !== null) ??
    (await callAs<{ id: number }>(porthole, visitor, '/dashboard', {
      dashboard_title: 'Weekly review',
      charts: charts.map(({ id }) => id),
      filters: overview.filters,
    }));
  return { ordersId: charts[0].datasource_id, overviewId: overview.id, boardId: board.id };
}
