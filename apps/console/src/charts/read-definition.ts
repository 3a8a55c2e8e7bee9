import type { ChartDefinition } from '@porthole/react';
import { isRecord } from '../api/is-record.ts';

/** The chart that a link describes. The link's own `dataset` wins over the definition's. */
export function readDefinition(json: string, datasetId: number | undefined): ChartDefinition {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw new Error('The definition in this address is not valid JSON. Was the link cut short?');
  }
  if (!isRecord(value) || typeof value.type !== 'string' || !isRecord(value.query)) {
    throw new Error('The definition in this address needs a "type" and a "query".');
  }
  const id = datasetId ?? value.datasetId;
  if (!Number.isInteger(id)) throw new Error('This address names no dataset.');
  return { ...value, datasetId: id } as unknown as ChartDefinition;
}
