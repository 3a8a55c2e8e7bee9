import type { Dataset, SavedChart } from '@porthole/protocol';
import { ApiError, listAll, request } from '../api/request.ts';

/**
 * Picking a table makes a dataset, and the API keeps a connection that has any. So they go with
 * it, unless a saved chart needs one: then nothing is deleted.
 */
export async function deleteConnection(id: number): Promise<void> {
  const datasets = await listAll<Dataset>('/v1/dataset', { connection_id: id });
  const charts: SavedChart[] = [];
  for (const dataset of datasets) {
    charts.push(...(await listAll<SavedChart>('/v1/chart', { datasource_id: dataset.id })));
  }
  if (charts.length > 0) {
    const used_by = charts.map((chart) => ({
      type: 'chart',
      id: chart.id,
      name: chart.slice_name,
    }));
    const message = 'Delete the charts that use this connection first:';
    throw new ApiError(409, { message, details: { used_by } });
  }
  for (const dataset of datasets) await request(`/v1/dataset/${dataset.id}`, 'DELETE');
  await request(`/v1/connection/${id}`, 'DELETE');
}
