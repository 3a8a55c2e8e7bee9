import { z } from 'zod';
import type { Frame } from '../frame.ts';
import { LIMITS } from './limits.ts';
import type { Table } from './table.ts';

export interface StepContext {
  /** One row of grand totals, for a contribution by column. */
  totals?: Frame;
  signal?: AbortSignal;
}

export type Step = (table: Table, context: StepContext) => Table | Promise<Table>;

/** Reads a step's options, and gives the step. */
export type Operation = z.ZodType<Step>;

export function operation<Options>(
  options: z.ZodType<Options>,
  run: (table: Table, options: Options, context: StepContext) => Table | Promise<Table>,
): Operation {
  return options.transform(
    (read): Step =>
      (table, context) =>
        run(table, read, context),
  );
}

export const listOf = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z.preprocess(
    (given) => (given === undefined || Array.isArray(given) ? given : [given]),
    z.array(item).max(LIMITS.names),
  );

/** One name may stand for a list of one. */
export const names = listOf(z.string());

/** Form controls send numbers as text. */
export const numberLike = (schema: z.ZodNumber): z.ZodType<number> =>
  z.preprocess(
    (given) => (typeof given === 'string' && given.trim() ? Number(given) : given),
    schema,
  );

/** An object keyed by column names, read as a map so that `__proto__` is a name like any other. */
export function mapOf<Value>(value: z.ZodType<Value>): z.ZodType<Map<string, Value>> {
  return z.preprocess(
    (given) =>
      typeof given === 'object' && given && !Array.isArray(given)
        ? new Map(Object.entries(given))
        : given,
    z
      .map(z.string(), value, {
        error: ({ input }) =>
          input === undefined ? undefined : 'expected an object keyed by column names',
      })
      .refine(({ size }) => size <= LIMITS.names, `expected at most ${LIMITS.names} entries`),
  );
}

export const mapping = mapOf(z.string());

export function fault(option: string, error: string): { path: string[]; error: string } {
  return { path: option.split('.'), error };
}
