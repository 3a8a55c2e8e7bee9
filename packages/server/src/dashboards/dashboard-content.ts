import {
  dashboardFiltersSchema,
  dashboardLayoutSchema,
  type DashboardFilter,
  type DashboardLayout,
  type dashboardUpdateSchema,
} from '@porthole/protocol';
import { z } from 'zod';
import type { Principal } from '../access/principal.ts';
import { readable } from '../access/reading.ts';
import { badRequest } from '../http/api-error.ts';
import { parseInput } from '../http/read-request.ts';
import type { Services } from '../services.ts';
import type { DashboardRow } from '../store/tables.ts';
import { chartIdsOf, EMPTY_LAYOUT, withCharts } from './layout.ts';
import { fromMetadata } from './superset-metadata.ts';
import { fromPosition } from './superset-position.ts';

export type DashboardChange = z.output<typeof dashboardUpdateSchema>;

export interface DashboardContent {
  layout: DashboardLayout;
  filters: DashboardFilter[];
  crossFilters: boolean;
}

const contentSchema = z.object({ layout: dashboardLayoutSchema, filters: dashboardFiltersSchema });

export function contentOf(row: DashboardRow | undefined): DashboardContent {
  if (!row) return { layout: EMPTY_LAYOUT, filters: [], crossFilters: true };
  return {
    layout: JSON.parse(row.layout) as DashboardLayout,
    filters: JSON.parse(row.filters) as DashboardFilter[],
    crossFilters: row.cross_filters === 1,
  };
}

export function changedContent(stored: DashboardContent, input: DashboardChange): DashboardContent {
  const metadata = input.json_metadata && !input.filters ? fromMetadata(input.json_metadata) : {};
  const given =
    input.layout ?? (input.position_json ? fromPosition(input.position_json) : stored.layout);
  const layout = withCharts(
    given,
    (input.charts ?? []).filter((one) => typeof one === 'number'),
  );
  return {
    ...parseInput(contentSchema, {
      layout,
      filters: input.filters ?? metadata.filters ?? stored.filters,
    }),
    crossFilters: input.cross_filters ?? metadata.crossFilters ?? stored.crossFilters,
  };
}

/** A dashboard opens what it holds to its readers, so its author must be able to read what they add. */
export async function checkAdditions(
  { db, datasets }: Pick<Services, 'db' | 'datasets'>,
  principal: Principal,
  change: { tenantId: string | null; before: DashboardContent; after: DashboardContent },
): Promise<void> {
  const { tenantId, before, after } = change;
  const known = chartIdsOf(before.layout);
  const added = chartIdsOf(after.layout).filter((id) => !known.includes(id));
  const charts = await db
    .selectFrom('charts')
    .select(['id', 'tenant_id', 'shared'])
    .where('id', 'in', [0, ...added])
    .where(readable(principal, 'chart'))
    .execute();
  for (const id of added) {
    const chart = charts.find((one) => one.id === id);
    if (!chart) throw badRequest(`The chart ${id} was not found.`, { field: 'layout' });
    if (chart.tenant_id !== tenantId && chart.shared !== 1) {
      throw badRequest(`The chart ${id} belongs to another owner than the dashboard.`, {
        field: 'layout',
      });
    }
  }

  for (const { name, dataset_id, column } of after.filters) {
    if (
      !dataset_id ||
      before.filters.some((one) => one.dataset_id === dataset_id && one.column === column)
    )
      continue;
    const dataset = await datasets.requireReadable(principal, dataset_id);
    if (dataset.tenant_id !== null && dataset.tenant_id !== tenantId) {
      throw badRequest(`The dataset of the filter "${name}" belongs to another owner.`, {
        field: 'filters',
      });
    }
    if (column && !dataset.columns.some(({ column_name }) => column_name === column)) {
      throw badRequest(`The dataset of the filter "${name}" has no column "${column}".`, {
        field: 'filters',
      });
    }
  }
}
