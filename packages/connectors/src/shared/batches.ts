import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Frame, FrameColumn } from '@porthole/query';

/** How many rows a stream holds at once. */
export const BATCH_ROWS = 2048;

/** Reads a result's columns. Between those of a long one, other requests get their turn. */
export async function readColumns<Field>(
  fields: Field[],
  rowCount: number,
  read: (field: Field, index: number) => FrameColumn,
): Promise<Frame> {
  const columns: FrameColumn[] = [];
  for (const [index, field] of fields.entries()) {
    if (rowCount >= BATCH_ROWS / 2) await letOthersRun();
    columns.push(read(field, index));
  }
  return { columns, rowCount };
}
