import { sliceFrame, type Frame } from '@porthole/query';
import type { ExportTable } from '../exports/export-table.ts';
import { ApiError, badRequest } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { Caller } from '../warehouse/warehouses.ts';
import type { PreparedQuery } from './prepare-query.ts';
import type { PreparedRequest, PreparedRows } from './prepare-request.ts';
import { fromWarehouse, labelFrame, runQuery, shiftAxes } from './run-query.ts';
import { hidesRows, withoutHiddenValues } from './run-statement.ts';

type Needs = Pick<Services, 'settings' | 'warehouses'>;

/** A file has no place to say that it was cut, so it is cut only where the request said. */
function requireAskedForCut({ type, prepared }: PreparedRows): void {
  const { limit } = prepared.plan.selection;
  if (type === 'samples' || prepared.query.row_limit === limit) return;
  throw new ApiError(
    413,
    'too_many_rows',
    `The export has more than ${limit} rows. Filter it, or set row_limit to ${limit} or less.`,
  );
}

async function* streamed(
  services: Needs,
  rows: PreparedRows,
  caller: Caller,
): AsyncGenerator<Frame> {
  const { view, main, plan } = rows.prepared;
  let room = plan.selection.limit;
  try {
    for await (const batch of services.warehouses.stream(view.target, caller, main.statement)) {
      if (batch.rowCount > room) requireAskedForCut(rows);
      yield shiftAxes(
        labelFrame(sliceFrame(batch, room), main, plan.selection.zone),
        rows.prepared,
      );
      room = Math.max(0, room - batch.rowCount);
    }
  } catch (error) {
    throw hidesRows(view)
      ? await withoutHiddenValues(
          services,
          { error, statement: main.statement, target: view.target },
          caller,
        )
      : error;
  }
}

async function* whole(services: Needs, rows: PreparedRows, caller: Caller): AsyncGenerator<Frame> {
  const { frame, index, truncated } = await runQuery(
    rows.prepared,
    fromWarehouse(services, rows.prepared.view, caller),
    caller.signal,
  );
  if (truncated && !rows.prepared.plan.selection.countsRows) requireAskedForCut(rows);
  yield { ...frame, columns: [...index, ...frame.columns] };
}

function canStream({ query, offsets, layout, plan }: PreparedQuery): boolean {
  return (
    !query.post_processing?.length && offsets.length === 0 && !layout && !plan.selection.countsRows
  );
}

/** One table for each query. Nothing runs until its batches are read. */
export function exportTables(
  services: Needs,
  { results, view }: PreparedRequest,
  tenantId: string | null,
): ExportTable[] {
  const { columns, metrics } = view.dataset;
  const verboseNames = new Map([
    ...columns.map((one) => [one.column_name, one.verbose_name] as const),
    ...metrics.map((one) => [one.metric_name, one.verbose_name] as const),
  ]);
  return results.map((rows) => {
    if ('result' in rows)
      throw badRequest('The result types query, columns and timegrains come only as JSON.');
    return {
      headerOf: (label) => verboseNames.get(label) || label,
      batches: (signal) =>
        (canStream(rows.prepared) ? streamed : whole)(services, rows, { tenantId, signal }),
    };
  });
}
