import type { DashboardFilter } from '@porthole/protocol';
import { z } from 'zod';
import { badRequest } from '../http/api-error.ts';
import { parseInput } from '../http/read-request.ts';

const FILTER_TYPES: Record<DashboardFilter['type'], string> = {
  select: 'filter_select',
  time_range: 'filter_time',
  time_grain: 'filter_timegrain',
  number_range: 'filter_range',
};

const nativeFilterSchema = z.object({
  id: z.string(),
  type: z.string().optional(),
  name: z.string().optional(),
  filterType: z.string().optional(),
  targets: z
    .array(
      z.object({
        datasetId: z.number().optional(),
        column: z.object({ name: z.string() }).optional(),
      }),
    )
    .default([]),
  controlValues: z.object({ multiSelect: z.boolean().optional() }).optional(),
  defaultDataMask: z
    .object({ filterState: z.object({ value: z.unknown().optional() }).optional() })
    .optional(),
  cascadeParentIds: z.array(z.string()).optional(),
  scope: z.object({ excluded: z.array(z.number()).optional() }).optional(),
});

const metadataSchema = z.object({
  json_metadata: z.object({
    native_filter_configuration: z.array(nativeFilterSchema).optional(),
    cross_filters_enabled: z.boolean().optional(),
  }),
});

/** Filters as Superset's `json_metadata`. */
export function toMetadata(filters: DashboardFilter[], crossFilters: boolean): object {
  const native = filters.map((filter) => ({
    id: filter.id,
    type: 'NATIVE_FILTER',
    name: filter.name,
    filterType: FILTER_TYPES[filter.type],
    targets: [
      {
        datasetId: filter.dataset_id ?? undefined,
        column: filter.column ? { name: filter.column } : undefined,
      },
    ],
    controlValues: { multiSelect: filter.multiple ?? true },
    defaultDataMask: { filterState: { value: filter.default_value } },
    cascadeParentIds: filter.depends_on ?? [],
    scope: { rootPath: ['ROOT_ID'], excluded: filter.excluded_charts ?? [] },
  }));
  return { native_filter_configuration: native, cross_filters_enabled: crossFilters };
}

/** Reads Superset's `json_metadata`. The caller validates the filters. */
export function fromMetadata(json_metadata: object): {
  filters?: unknown[];
  crossFilters?: boolean;
} {
  const metadata = parseInput(metadataSchema, { json_metadata }).json_metadata;
  const filters = metadata.native_filter_configuration
    ?.filter(({ type }) => type !== 'DIVIDER')
    .map(({ id, name = id, filterType = FILTER_TYPES.select, targets: [target], ...native }) => {
      const type = Object.entries(FILTER_TYPES).find(([, theirs]) => theirs === filterType)?.[0];
      if (!type)
        throw badRequest(
          `The filter "${name}" has the type ${filterType}, which is not supported.`,
        );
      const value = native.defaultDataMask?.filterState?.value;
      return {
        id,
        name,
        type,
        dataset_id: target?.datasetId,
        column: target?.column?.name,
        multiple: native.controlValues?.multiSelect,
        default_value: type.startsWith('time') ? [value].flat()[0] : value,
        depends_on: native.cascadeParentIds,
        excluded_charts: native.scope?.excluded,
      };
    });
  return { filters, crossFilters: metadata.cross_filters_enabled };
}
