import {
  idSchema,
  type AnnotationData,
  type AnnotationLayerRequest,
  type ChartDataRequest,
  type QueryObject,
  type QueryResult,
} from '@porthole/protocol';
import { isAxis, wallClockOf } from '@porthole/query';
import type { Principal } from '../access/principal.ts';
import { savedRequest } from '../charts/saved-queries.ts';
import { badRequest } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { ChartRow } from '../store/tables.ts';
import { openingsOf } from './authorize.ts';
import type { PreparedRequest } from './prepare-request.ts';

type Needs = Pick<Services, 'db' | 'datasets' | 'charts' | 'grants' | 'annotations'>;

export interface AnnotationContext {
  principal: Principal;
  host: PreparedRequest;
  zone: string | undefined;
  /** Answers a chart's request as the same principal, under its row rules. */
  answer: (request: ChartDataRequest, through: ChartRow | undefined) => Promise<QueryResult[]>;
}

/** A formula is drawn in the browser, and needs no data. */
export function layersOf(query: QueryObject): AnnotationLayerRequest[] {
  return (query.annotation_layers ?? []).filter(
    ({ annotationType, show }) => annotationType !== 'FORMULA' && show !== false,
  );
}

export function sourceOf(layer: AnnotationLayerRequest): { isStored: boolean; id: number } {
  const id = idSchema.safeParse(layer.value);
  if (id.success)
    return { isStored: (layer.sourceType || layer.annotationType) === 'NATIVE', id: id.data };
  throw badRequest(
    `The annotation layer "${layer.name}" needs the id of a stored layer or a chart as its value.`,
  );
}

function withOverrides(query: QueryObject, { overrides }: AnnotationLayerRequest): QueryObject {
  const grain = overrides?.time_grain_sqla;
  return {
    ...query,
    annotation_layers: null,
    result_type: null,
    time_zone: null,
    granularity: overrides?.granularity ?? query.granularity,
    time_range: overrides?.time_range ?? query.time_range,
    time_shift: overrides?.time_shift ?? query.time_shift,
    ...(grain && {
      extras: { ...query.extras, time_grain_sqla: grain },
      columns: query.columns?.map((one) =>
        typeof one === 'object' && isAxis(one) ? { ...one, timeGrain: grain } : one,
      ),
    }),
  };
}

/** The owners of the granted charts that were saved with this layer. Seeing such a chart includes its layers. */
async function vouchers(
  services: Needs,
  { principal, host }: AnnotationContext,
  layer: AnnotationLayerRequest,
): Promise<(string | null)[]> {
  const wanted = JSON.stringify(sourceOf(layer));
  const openings = await openingsOf(services, principal, host.view.dataset);
  return openings
    .filter(({ queries }) =>
      queries.flatMap(layersOf).some((one) => JSON.stringify(sourceOf(one)) === wanted),
    )
    .map(({ tenant_id }) => tenant_id);
}

async function layerData(
  services: Needs,
  context: AnnotationContext,
  layer: AnnotationLayerRequest,
): Promise<AnnotationData> {
  const { principal, host } = context;
  const { isStored, id } = sourceOf(layer);
  const owners = await vouchers(services, context, layer);
  const onClock = (time: number): number => (context.zone ? wallClockOf(time, context.zone) : time);
  if (isStored) return services.annotations.data(principal, id, { orOwnedBy: owners, onClock });

  const found = await services.charts.find(id);
  const dataset = found && (await services.datasets.find(found.dataset_id));
  const isVouchedFor =
    found && found.tenant_id === dataset?.tenant_id && owners.includes(found.tenant_id);
  const chart = isVouchedFor ? found : await services.charts.requireReadable(principal, id);
  const saved = savedRequest(chart);
  if (!saved?.queries[0])
    throw badRequest(`The chart of the annotation layer "${layer.name}" has no query.`);
  const request: ChartDataRequest = {
    datasource: saved.datasource,
    queries: [withOverrides(saved.queries[0], layer)],
    force: host.request.force,
    time_zone: context.zone,
    form_data: { slice_id: id },
  };
  const [result] = await context.answer(request, isVouchedFor ? chart : undefined);
  return { columns: result?.colnames ?? [], records: result?.data ?? [] };
}

export async function annotationData(
  services: Needs,
  context: AnnotationContext,
  query: QueryObject,
): Promise<Record<string, AnnotationData>> {
  const entries = layersOf(query).map(
    async (layer) => [layer.name, await layerData(services, context, layer)] as const,
  );
  return Object.fromEntries(await Promise.all(entries));
}
