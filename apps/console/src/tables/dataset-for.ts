import type {
  CreateResponse,
  Dataset,
  DatasetInput,
  FormValues,
  TableSummary,
} from '@porthole/protocol';
import { listAll, request } from '../api/request.ts';

/** The runtime values that, with its schema and name, tell one table from another. */
function placeOf(runtime: FormValues): string {
  const set = Object.entries(runtime).filter(([field, value]) => field !== 'schema' && value);
  return JSON.stringify(set.toSorted(([a], [b]) => a.localeCompare(b)));
}

/** The id of this table's dataset, which is made if there is none yet. */
export async function datasetFor(
  connectionId: number,
  table: TableSummary,
  runtime: FormValues,
): Promise<number> {
  const alike = await listAll<Dataset>('/v1/dataset', {
    connection_id: connectionId,
    search: table.name.slice(0, 250),
  });
  const existing = alike.find(
    (dataset) =>
      dataset.sql === null &&
      dataset.table_name === table.name &&
      dataset.schema === table.schema &&
      placeOf(dataset.runtime_data) === placeOf(runtime),
  );
  if (existing) return existing.id;

  const input: DatasetInput = {
    connection_id: connectionId,
    table_name: table.name,
    schema: table.schema,
    runtime_data: runtime,
  };
  return (await request<CreateResponse<Dataset>>('/v1/dataset', 'POST', input)).id;
}
