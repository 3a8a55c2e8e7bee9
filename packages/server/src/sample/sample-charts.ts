import type {
  DashboardFilter,
  DashboardLayout,
  DatasetUpdate,
  QueryObject,
} from '@porthole/protocol';

export const ORDERS: DatasetUpdate = {
  description: 'Orders of a made-up shop. The data is synthetic.',
  columns: Object.entries({
    order_id: 'Order',
    ordered_at: 'Order date',
    tenant: 'Tenant',
    customer_id: 'Customer',
    segment: 'Segment',
    nation: 'Nation',
    region: 'Region',
    category: 'Category',
    channel: 'Channel',
    quantity: 'Quantity',
    amount: 'Amount',
    returned: 'Returned',
  }).map(([column_name, verbose_name]) => ({
    column_name,
    verbose_name,
    d3format: column_name === 'amount' ? '$,.2f' : null,
  })),
  metrics: [
    { metric_name: 'count', verbose_name: 'Orders', expression: 'COUNT(*)', d3format: ',d' },
    {
      metric_name: 'revenue',
      verbose_name: 'Revenue',
      expression: 'SUM(amount)',
      d3format: '$,.0f',
    },
    {
      metric_name: 'order_value',
      verbose_name: 'Average order',
      expression: 'AVG(amount)',
      d3format: '$,.2f',
    },
    {
      metric_name: 'return_rate',
      verbose_name: 'Return rate',
      expression: 'AVG(CASE WHEN returned THEN 1 ELSE 0 END)',
      d3format: '.1%',
    },
  ],
};

interface SampleChart {
  name: string;
  type: string;
  query: QueryObject;
  options?: Record<string, unknown>;
}

const time = (timeGrain: 'P1W' | 'P1M' | 'P3M'): NonNullable<QueryObject['columns']>[number] => ({
  sqlExpression: 'ordered_at',
  label: 'ordered_at',
  expressionType: 'SQL',
  columnType: 'BASE_AXIS',
  timeGrain,
});

/** The last twelve whole months, so that no line ends in a part of one. */
const TWELVE_MONTHS =
  "DATETRUNC(DATEADD(DATETIME('today'), -12, month), month) : DATETRUNC(DATETIME('today'), month)";

const headline = (name: string, metric: string, options?: SampleChart['options']): SampleChart => ({
  name,
  type: 'big_number',
  query: { columns: [time('P1M')], metrics: [metric], time_offsets: ['1 year ago'] },
  options,
});

const ranked = (column: string): QueryObject => ({
  columns: [column],
  metrics: ['revenue'],
  orderby: [['revenue', false]],
});

const CHARTS = {
  revenue: headline('Revenue', 'revenue'),
  orders: headline('Orders', 'count'),
  orderValue: headline('Average order', 'order_value'),
  returns: headline('Return rate', 'return_rate', { lowerIsBetter: true }),
  trend: {
    name: 'Revenue by channel',
    type: 'area',
    query: { columns: [time('P1M'), 'channel'], metrics: ['revenue'] },
    options: { stacked: true },
  },
  segments: { name: 'Revenue by segment', type: 'pie', query: ranked('segment') },
  categories: {
    name: 'Revenue by category',
    type: 'bar',
    query: ranked('category'),
    options: { horizontal: true },
  },
  nations: {
    name: 'Nations',
    type: 'table',
    query: { ...ranked('nation'), metrics: ['revenue', 'count', 'order_value', 'return_rate'] },
    options: { totals: true },
  },
  months: {
    name: 'Orders by month and category',
    type: 'heatmap',
    query: { columns: [time('P1M'), 'category'], metrics: ['count'] },
  },
  pivot: {
    name: 'Average order by market and channel',
    type: 'pivot_table',
    query: { columns: ['region', 'nation', 'channel'], metrics: ['order_value'] },
  },
  weekly: {
    name: 'Average order by segment',
    type: 'line',
    query: { columns: [time('P1M'), 'segment'], metrics: ['order_value'] },
  },
  latest: {
    name: 'Latest orders',
    type: 'table',
    query: {
      columns: [
        'order_id',
        'ordered_at',
        'nation',
        'segment',
        'category',
        'channel',
        'quantity',
        'amount',
      ],
      orderby: [['ordered_at', false]],
    },
  },
} satisfies Record<string, SampleChart>;

export type ChartKey = keyof typeof CHARTS;

export function sampleCharts(): [ChartKey, SampleChart][] {
  return Object.entries<SampleChart>(CHARTS).map(([key, chart]) => {
    const filters =
      key === 'latest'
        ? []
        : [{ col: 'ordered_at', op: 'TEMPORAL_RANGE' as const, val: TWELVE_MONTHS }];
    return [key as ChartKey, { ...chart, query: { ...chart.query, filters } }];
  });
}

export function sampleLayout(ids: Map<ChartKey, number>): DashboardLayout {
  const row = (
    height: number,
    ...items: [ChartKey, number][]
  ): DashboardLayout['tabs'][number]['rows'][number] => ({
    id: items.map(([key]) => key).join('-'),
    height,
    items: items.map(([key, width]) => ({
      id: key,
      type: 'chart',
      width,
      chart_id: ids.get(key) as number,
    })),
  });
  return {
    tabs: [
      {
        id: 'overview',
        title: 'Overview',
        rows: [
          row(164, ['revenue', 3], ['orders', 3], ['orderValue', 3], ['returns', 3]),
          row(340, ['trend', 8], ['segments', 4]),
          row(380, ['categories', 4], ['nations', 8]),
        ],
      },
      {
        id: 'markets',
        title: 'Markets',
        rows: [row(320, ['months', 7], ['weekly', 5]), row(480, ['pivot', 12])],
      },
      { id: 'orders', title: 'Orders', rows: [row(620, ['latest', 12])] },
    ],
  };
}

export function sampleFilters(dataset_id: number): DashboardFilter[] {
  return [
    { id: 'period', name: 'Period', type: 'time_range' },
    { id: 'region', name: 'Region', type: 'select', dataset_id, column: 'region' },
    {
      id: 'nation',
      name: 'Nation',
      type: 'select',
      dataset_id,
      column: 'nation',
      depends_on: ['region'],
    },
    { id: 'channel', name: 'Channel', type: 'select', dataset_id, column: 'channel' },
  ];
}
