import { OPERATOR_ADMIN } from '../access/principal.ts';
import { RowRuleService } from '../row-rules/row-rule-service.ts';
import type { Services } from '../services.ts';
import { ensureSampleFile, SAMPLE_FILE } from './generate-sample.ts';
import {
  ORDERS,
  sampleCharts,
  sampleFilters,
  sampleLayout,
  type ChartKey,
} from './sample-charts.ts';

const MARKER = 'sample';
const NAME = 'Sample';

/** Every tenant may read these, and the rule leaves each its own rows. */
async function createObjects(services: Services, connection_id: number): Promise<void> {
  const { datasets, charts, dashboards } = services;
  const never = new AbortController().signal;
  const { id } = await datasets.create(
    OPERATOR_ADMIN,
    { ...ORDERS, connection_id, table_name: 'orders' },
    never,
  );
  await new RowRuleService(services).create(OPERATOR_ADMIN, {
    name: 'Each tenant sees its own orders',
    tables: [id],
    filter_type: 'Base',
    roles: ['operator'],
    clause: 'tenant = {{ user.tenant_id }}',
  });
  await datasets.update(OPERATOR_ADMIN, id, { shared: true }, never);

  const chartIds = new Map<ChartKey, number>();
  for (const [key, { name, type, query, options }] of sampleCharts()) {
    const chart = await charts.create(OPERATOR_ADMIN, {
      slice_name: name,
      viz_type: type,
      datasource_id: id,
      params: options,
      query_context: { datasource: { id, type: 'table' }, queries: [query] },
      shared: true,
    });
    chartIds.set(key, chart.id);
  }
  await dashboards.create(OPERATOR_ADMIN, {
    dashboard_title: 'Shop overview',
    description: 'The last twelve whole months of a made-up shop. The data is synthetic.',
    slug: 'sample',
    layout: sampleLayout(chartIds),
    filters: sampleFilters(id),
    shared: true,
  });
}

/** Makes the sample once. Deleted, it stays deleted; kept, its dates are brought up to today. */
export async function createSample(services: Services): Promise<void> {
  const { db, settings, connections } = services;
  const made = await db
    .selectFrom('markers')
    .select('name')
    .where('name', '=', MARKER)
    .executeTakeFirst();
  const existing = await db
    .selectFrom('connections')
    .select('id')
    .where('tenant_id', 'is', null)
    .where('name', '=', NAME)
    .executeTakeFirst();
  if (made && !existing) return;
  await ensureSampleFile(settings.warehousesDir);
  if (made) return;

  // A first start that was cut short may have left the connection.
  const configuration = { database: SAMPLE_FILE, schema: 'main' };
  const { id } =
    existing ??
    (await connections.create(OPERATOR_ADMIN, { name: NAME, type: 'duckdb', configuration }));
  await createObjects(services, id);
  await db
    .insertInto('markers')
    .values({ name: MARKER, created_on: new Date().toISOString() })
    .execute();
}
