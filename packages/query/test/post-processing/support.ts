import type { OperationName } from '@porthole/protocol';
import type { ColumnKind, Frame } from '../../src/frame.ts';
import { postProcess, type ProcessedTable } from '../../src/post-processing/index.ts';

export type Steps = [OperationName, Record<string, unknown>?][];

const isTime = (value: unknown) =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\d(T[\d:]+)?$/.test(value);
export const time = (text: string) => Date.parse(text.includes('T') ? `${text}Z` : text);
export const cell = (value: unknown) => (isTime(value) ? time(value as string) : value);

function kindOf(values: unknown[]): ColumnKind {
  if (values.some(isTime)) return 'temporal';
  return values.every((value) => !Number.isNaN(Number(value))) ? 'number' : 'string';
}

/** Kinds are told from the values. */
export function frameOf(names: string[], rows: unknown[][]): Frame {
  const columns = names.map((name, at) => {
    const values = rows.map((row) => row[at]);
    return { name, kind: kindOf(values), values: values.map(cell) };
  });
  return { columns, rowCount: rows.length };
}

export const listOf = (values: unknown[]) =>
  frameOf(
    ['v'],
    values.map((value) => [value]),
  );

export function shown({ frame }: ProcessedTable) {
  return {
    names: frame.columns.map(({ name }) => name),
    rows: Array.from({ length: frame.rowCount }, (_, row) =>
      frame.columns.map(({ values }) => values[row]),
    ),
  };
}

export const stepsOf = (steps: Steps) =>
  steps.map(([operation, options]) => ({ operation, options }));
export const run = async (frame: Frame, ...steps: Steps) =>
  shown(await postProcess(frame, stepsOf(steps)));
export const lastColumn = async (frame: Frame, ...steps: Steps) =>
  (await run(frame, ...steps)).rows.map((row) => row.at(-1));
