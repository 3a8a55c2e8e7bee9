import {
  addTime,
  isDateType,
  joinOffsets,
  parseTimeShift,
  postProcess,
  sliceFrame,
  wallClockOf,
  type CompiledSelection,
  type Frame,
  type FrameColumn,
  type ProcessedTable,
  type Selection,
} from '@porthole/query';
import type { DatasetView } from '../datasets/dataset-views.ts';
import type { Services } from '../services.ts';
import type { Caller } from '../warehouse/warehouses.ts';
import type { PreparedQuery } from './prepare-query.ts';
import { runStatement } from './run-statement.ts';

type Needs = Pick<Services, 'settings' | 'warehouses'>;

export interface QueryOutcome extends ProcessedTable {
  sqlRowCount: number;
  truncated: boolean;
}

function mapTimes(column: FrameColumn, move: (time: number) => number): FrameColumn {
  if (column.kind !== 'temporal') return column;
  return {
    ...column,
    values: column.values.map((time) => (time === null ? null : move(time as number))),
  };
}

/** Gives a warehouse's rows their labels, and puts their times on the query's wall clock. */
export function labelFrame(
  frame: Frame,
  { outputs }: CompiledSelection,
  zone: string | undefined,
): Frame {
  const columns = outputs.map(({ label, isLocal, isBoolean }, index): FrameColumn => {
    const column = { ...(frame.columns[index] as FrameColumn), name: label };
    // MariaDB gives a BIT(1) as a number once it has passed through a temporary table.
    if (isBoolean && column.kind === 'number')
      return {
        ...column,
        kind: 'boolean',
        values: column.values.map((one) => (one === null ? null : one !== 0)),
      };
    return zone && !isLocal && !isDateType(column.type)
      ? mapTimes(column, (time) => wallClockOf(time, zone))
      : column;
  });
  return { columns, rowCount: frame.rowCount };
}

/** As in Superset, a time shift is also added to the time axis. */
export function shiftAxes(frame: Frame, { query, plan }: PreparedQuery): Frame {
  const shift = query.time_shift ? parseTimeShift(query.time_shift) : undefined;
  if (!shift) return frame;
  const columns = frame.columns.map((column) =>
    plan.timeAxes.includes(column.name) ? mapTimes(column, (time) => addTime(time, shift)) : column,
  );
  return { ...frame, columns };
}

function cutToLimit(
  frame: Frame,
  { limit, countsRows }: Selection,
): { frame: Frame; truncated: boolean } {
  if (!countsRows) return { frame: sliceFrame(frame, limit), truncated: frame.rowCount > limit };
  const count = Number(frame.columns[0]?.values[0]);
  const columns = frame.columns.map((column) => ({ ...column, values: [Math.min(count, limit)] }));
  return { frame: { columns, rowCount: 1 }, truncated: count > limit };
}

/** Gives a selection's labelled rows. */
export type ReadSelection = (selection: Selection, compiled: CompiledSelection) => Promise<Frame>;

export function fromWarehouse(services: Needs, view: DatasetView, caller: Caller): ReadSelection {
  return async ({ zone }, compiled) =>
    labelFrame(await runStatement(services, compiled.statement, view, caller), compiled, zone);
}

export async function runQuery(
  prepared: PreparedQuery,
  readSelection: ReadSelection,
  signal: AbortSignal,
): Promise<QueryOutcome> {
  const { plan, query, layout } = prepared;
  const { selection } = plan;
  const read = async (
    compiled: CompiledSelection,
    own: Selection,
  ): Promise<{ frame: Frame; truncated: boolean }> =>
    cutToLimit(await readSelection(own, compiled), own);
  const [main, offsets, totals, parts] = await Promise.all([
    read(prepared.main, selection),
    Promise.all(
      plan.offsets.map(async (offset, index) => ({
        ...offset,
        ...(await read(prepared.offsets[index] as CompiledSelection, offset.selection)),
      })),
    ),
    prepared.totals && runQuery(prepared.totals, readSelection, signal),
    Promise.all((layout?.parts ?? []).map((part) => runQuery(part, readSelection, signal))),
  ]);

  const joined = joinOffsets(main.frame, offsets, {
    dimensions: selection.dimensions.map(({ label, grain }) => ({
      label,
      grain,
      isAxis: plan.offsetAxes.includes(label),
    })),
  });
  const steps = selection.countsRows ? [] : (query.post_processing ?? []);
  const processed = await postProcess(shiftAxes(joined, prepared), steps, {
    totals: totals?.frame,
    signal,
  });
  return {
    ...(layout
      ? layout.reshaping.apply(
          processed,
          parts.map(({ frame }) => frame),
        )
      : processed),
    sqlRowCount: main.frame.rowCount,
    truncated: [main, ...offsets, ...parts].some(({ truncated }) => truncated),
  };
}
