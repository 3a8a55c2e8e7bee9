import type { ChartDefinition, ChartOptions } from '@porthole/react';
import { callAsOperator, type PortholeAccess } from '../server/porthole-tokens.ts';

const revenue = {
  expressionType: 'SIMPLE',
  aggregate: 'SUM',
  column: { column_name: 'amount' },
  label: 'Revenue',
} as const;

const dollars: ChartOptions = { numberFormat: { style: 'currency', currency: 'USD' } };

const CHARTS: Record<string, Omit<ChartDefinition, 'datasetId'>> = {
  'Revenue by month and channel': {
    type: 'line',
    query: {
      columns: [
        { columnType: 'BASE_AXIS', sqlExpression: 'ordered_at', label: 'Month', timeGrain: 'P1M' },
        'channel',
      ],
      metrics: [revenue],
    },
    options: dollars,
  },
  'Orders by category': {
    type: 'bar',
    query: { columns: ['category'], metrics: ['count'], orderby: [['count', false]] },
  },
  'Revenue by nation': {
    type: 'table',
    query: {
      columns: [{ sqlExpression: 'nation', label: 'Nation' }],
      metrics: [revenue],
      orderby: [[revenue, false]],
    },
    options: dollars,
  },
};

/** The ids of the product's charts of the sample's orders. They are made on the first start. */
export async function ensureCharts(porthole: PortholeAccess): Promise<number[]> {
  const find = async (kind: string, name: string): Promise<number | undefined> => {
    const { result } = await callAsOperator<{ result: { id: number; tenant_id: string | null }[] }>(
      porthole,
      `/${kind}?search=${encodeURIComponent(name)}`,
    );
    // The operator also sees what tenants made.
    return result.find(({ tenant_id }) => tenant_id === null)?.id;
  };
  const dataset = await find('dataset', 'orders');
  if (dataset === undefined)
    throw new Error('The sample is missing. Delete .porthole/example to make it again.');

  const ids: number[] = [];
  for (const [name, { type, query, options }] of Object.entries(CHARTS)) {
    const chart = {
      slice_name: name,
      viz_type: type,
      datasource_id: dataset,
      params: options,
      query_context: { datasource: { id: dataset, type: 'table' }, queries: [query] },
    };
    ids.push(
      (await find('chart', name)) ??
        (await callAsOperator<{ id: number }>(porthole, '/chart', chart)).id,
    );
  }
  return ids;
}
