import type { ChartDataRequest } from '@porthole/protocol';
import { isWithinSavedQuery } from '@porthole/query';
import type { Principal } from '../access/principal.ts';
import { canRead, unreadable } from '../access/reading.ts';
import { savedRequest } from '../charts/saved-queries.ts';
import type { DatasetRecord } from '../datasets/dataset-record.ts';
import { forbidden } from '../http/api-error.ts';
import type { Services } from '../services.ts';

/** The request's dataset, if the principal may read it all, or through charts that ask the same. */
export async function authorize(
  { datasets, charts }: Pick<Services, 'datasets' | 'charts'>,
  principal: Principal,
  request: ChartDataRequest,
): Promise<DatasetRecord> {
  const { id } = request.datasource;
  const dataset = await datasets.find(id);
  if (dataset && canRead(principal, 'dataset', dataset)) return dataset;

  // A tenant's own chart stops being a way in once its dataset is no longer shared.
  const granted = (await charts.readableOn(principal, id)).filter(
    (chart) => chart.tenant_id === dataset?.tenant_id || dataset?.shared === 1,
  );
  if (!dataset || granted.length === 0) throw unreadable(principal, 'dataset', id);

  const saved = granted.flatMap((chart) => savedRequest(chart)?.queries ?? []);
  if (
    !request.queries.every((query) => saved.some((allowed) => isWithinSavedQuery(query, allowed)))
  ) {
    throw forbidden(
      "Only the saved chart's columns and metrics are granted. Filters, order and grain may change.",
    );
  }
  return dataset;
}
