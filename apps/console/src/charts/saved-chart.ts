import type { ChartDataRequest, ChartInput, CreateResponse, SavedChart } from '@porthole/protocol';
import type { ChartDefinition } from '@porthole/react';
import { request } from '../api/request.ts';

function contextOf(chart: SavedChart): ChartDataRequest | undefined {
  return chart.query_context ? (JSON.parse(chart.query_context) as ChartDataRequest) : undefined;
}

export function draftOf(chart: SavedChart): ChartDefinition {
  return {
    datasetId: chart.datasource_id,
    type: chart.viz_type as ChartDefinition['type'],
    query: contextOf(chart)?.queries[0] ?? { metrics: ['count'] },
    options: JSON.parse(chart.params) as ChartDefinition['options'],
  };
}

export async function saveChart(
  name: string,
  draft: ChartDefinition,
  saved: SavedChart | undefined,
): Promise<SavedChart> {
  // The editor shows a chart's first query. One made through the API may have more.
  const context = saved && contextOf(saved);
  const input: ChartInput = {
    slice_name: name,
    viz_type: draft.type,
    datasource_id: draft.datasetId,
    params: draft.options ?? {},
    query_context: {
      ...context,
      datasource: { id: draft.datasetId, type: 'table' },
      queries: [draft.query, ...(context?.queries.slice(1) ?? [])],
    },
  };
  const { result } = await (saved
    ? request<CreateResponse<SavedChart>>(`/v1/chart/${saved.id}`, 'PUT', input)
    : request<CreateResponse<SavedChart>>('/v1/chart', 'POST', input));
  return result;
}
