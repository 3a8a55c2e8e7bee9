import { StrictMode } from 'react';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { Dashboard, PortholeProvider } from '../../src/index.ts';
import '../../src/styles.css';
import { fakeApi } from '../support/fake-api.ts';
import { chartDataOver, SALES } from '../support/fake-warehouse.ts';

export const DATA = 'POST /v1/chart/data';

export const savedChart = (
  id: number,
  slice_name: string,
  viz_type: string,
  query,
  dataset_columns = Object.keys(SALES[0]!),
) => ({
  id,
  slice_name,
  viz_type,
  dataset_columns,
  datasource_id: 1,
  main_dttm_col: null,
  params: '{}',
  can_export: true,
  query_context: JSON.stringify({ queries: [query] }),
});

export const rowOf = (height: number, ...ids: number[]) => ({
  id: `row-${ids.join('-')}`,
  height,
  items: ids.map((chart_id) => ({
    id: `item-${chart_id}`,
    type: 'chart',
    width: 12 / ids.length,
    chart_id,
  })),
});

export const CHARTS = [
  savedChart(1, 'Orders', 'big_number', { metrics: ['count'] }),
  savedChart(2, 'Channels', 'table', { columns: ['channel'], metrics: ['count'] }),
  savedChart(3, 'Unrelated', 'big_number', { metrics: ['mean'] }, ['amount']),
  savedChart(4, 'Nations', 'table', { columns: ['nation'], metrics: ['count'] }),
];

export const DASHBOARD = {
  id: 5,
  version: 3,
  dashboard_title: 'Sales',
  can_edit: true,
  cross_filters: true,
  layout: {
    tabs: [
      { id: 'main', title: 'Main', rows: [rowOf(200, 1, 2, 3)] },
      { id: 'more', title: 'More', rows: [rowOf(200, 4)] },
    ],
  },
  filters: [
    { id: 'region', name: 'Region', type: 'select', dataset_id: 1, column: 'region' },
    {
      id: 'nation',
      name: 'Nation',
      type: 'select',
      dataset_id: 1,
      column: 'nation',
      depends_on: ['region'],
    },
  ],
};

export const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const orders = () =>
  document.querySelector('[aria-label="Orders"] .ph-big-value')?.textContent;

export async function showDashboard({
  dashboard = {},
  charts = CHARTS,
  routes = {},
  style = {},
  ...props
} = {}) {
  await page.viewport(1000, 600);
  const api = fakeApi({
    [DATA]: chartDataOver(SALES),
    'GET /v1/dashboard/5': () => ({ result: { ...DASHBOARD, ...dashboard } }),
    'GET /v1/dashboard/5/charts': () => ({ result: charts }),
    ...routes,
  });
  const host = (more) => (
    <StrictMode>
      <PortholeProvider url="/api" fetch={api.fetch} locale="en-US">
        <main style={style}>
          <Dashboard id={5} {...props} {...more} />
        </main>
      </PortholeProvider>
    </StrictMode>
  );
  const screen = await render(host({}));
  return {
    api,
    update: (more) => screen.rerender(host(more)),
    /** The ids of the charts that have asked for data, in order. */
    asked: () => api.to(DATA).flatMap(({ body }) => body.form_data?.slice_id ?? []),
  };
}
