import type { OperationName, PostProcessingStep } from '@porthole/protocol';
import type { Frame } from '../frame.ts';
import { checkLimit, LIMITS, refuse } from './limits.ts';
import type { Operation, Step, StepContext } from './operation.ts';
import { aggregate } from './operations/aggregate.ts';
import { boxplot } from './operations/boxplot.ts';
import { flatten, rename, select } from './operations/columns.ts';
import { compare } from './operations/compare.ts';
import { contribution } from './operations/contribution.ts';
import { geodeticParse, geohashDecode, geohashEncode } from './operations/geography.ts';
import { histogram } from './operations/histogram.ts';
import { rank, sort } from './operations/order.ts';
import { pivot } from './operations/pivot.ts';
import { prophet } from './operations/prophet.ts';
import { resample } from './operations/resample.ts';
import { rolling } from './operations/rolling.ts';
import { cum, diff } from './operations/running.ts';
import { processedOf, tableOf, type ProcessedTable } from './table.ts';

const OPERATIONS: Record<OperationName, Operation> = {
  aggregate,
  boxplot,
  compare,
  contribution,
  cum,
  diff,
  flatten,
  geodetic_parse: geodeticParse,
  geohash_decode: geohashDecode,
  geohash_encode: geohashEncode,
  histogram,
  pivot,
  prophet,
  rank,
  rename,
  resample,
  rolling,
  select,
  sort,
};

function readStep({ operation, options }: PostProcessingStep): Step {
  if (!Object.hasOwn(OPERATIONS, operation))
    refuse(`"${operation}" is not a post-processing operation.`);
  // Clients send null for a control that was left empty.
  const given = Object.fromEntries(Object.entries(options ?? {}).filter(([, one]) => one !== null));
  const read = OPERATIONS[operation].safeParse(given, { reportInput: true });
  if (read.success) return read.data;
  const faults = read.error.issues.slice(0, 5).map((issue) => {
    const path = issue.path.map(String);
    if (issue.code === 'unrecognized_keys')
      return `has no option "${[...path, issue.keys[0]].join('.')}"`;
    if (issue.input === undefined && issue.code !== 'custom')
      return `needs the option "${path.join('.')}"`;
    return `has a wrong option "${path.join('.')}" (${issue.message})`;
  });
  return refuse(`the ${operation} operation ${faults.join(', and ')}.`);
}

function readSteps(steps: PostProcessingStep[]): Step[] {
  checkLimit(steps.length, LIMITS.steps, 'steps');
  return steps.map(readStep);
}

/** Checks every option that can be checked without data. */
export function checkSteps(steps: PostProcessingStep[]): void {
  readSteps(steps);
}

export async function postProcess(
  frame: Frame,
  steps: PostProcessingStep[],
  context: StepContext = {},
): Promise<ProcessedTable> {
  const read = readSteps(steps);
  if (read.length === 0 || frame.rowCount === 0)
    return { frame, index: [], labelParts: frame.columns.map(({ name }) => [name]) };
  let table = tableOf(frame);
  for (const step of read) {
    // Between long steps, other requests get a turn, and a client that has left is noticed.
    if (table.rowCount * table.columns.length > 100_000)
      await new Promise((resolve) => setImmediate(resolve));
    context.signal?.throwIfAborted();
    table = await step(table, context);
  }
  return processedOf(table);
}
