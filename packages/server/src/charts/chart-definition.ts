import type { chartUpdateSchema } from '@porthole/protocol';
import { unreadParam } from '@porthole/query';
import type { z } from 'zod';
import type { Principal } from '../access/principal.ts';
import { layersOf, sourceOf } from '../chart-data/annotations.ts';
import { authorize } from '../chart-data/authorize.ts';
import type { DatasetRecord } from '../datasets/dataset-record.ts';
import { badRequest } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { ChartRow } from '../store/tables.ts';
import { checkQueries, savedRequest } from './saved-queries.ts';

type Definition = Pick<ChartRow, 'dataset_id' | 'params' | 'query_context'>;

/** Refuses now what would fail in front of a viewer, and what its author may not ask for. */
export async function checkedDefinition(
  services: Pick<Services, 'db' | 'datasets' | 'charts' | 'grants' | 'annotations'>,
  principal: Principal,
  change: {
    dataset: DatasetRecord;
    input: z.output<typeof chartUpdateSchema>;
    stored?: Definition;
  },
): Promise<Definition> {
  const { dataset, input, stored } = change;
  const { params, query_context: context } = input;
  if (context && context.datasource.id !== dataset.id) {
    throw badRequest(
      `query_context names dataset ${context.datasource.id}, but the chart is on dataset ${dataset.id}.`,
    );
  }
  const definition = {
    dataset_id: dataset.id,
    params: params === undefined && stored ? stored.params : JSON.stringify(params ?? {}),
    query_context:
      context === undefined
        ? (stored?.query_context ?? null)
        : context && JSON.stringify({ ...context, force: undefined }),
  };
  const request = savedRequest(definition);
  if (!request) return definition;
  const unread =
    definition.query_context === null &&
    unreadParam(JSON.parse(definition.params) as Record<string, unknown>);
  if (unread)
    throw badRequest(
      `params.${unread} changes the numbers, so the chart needs its query_context too.`,
    );

  await authorize(services, principal, request);
  await checkQueries(request.queries, await services.datasets.checkingContext(dataset));
  for (const { isStored, id } of request.queries.flatMap(layersOf).map(sourceOf)) {
    await (isStored ? services.annotations : services.charts).requireReadable(principal, id);
  }
  return definition;
}
