import { z } from 'zod';
import type { GenericType } from './dataset.ts';
import { idSchema } from './envelope.ts';
import { queryObjectSchema, type QueryObject } from './query-object.ts';

export interface ChartDataRequest {
  datasource: { id: number; type: 'table' };
  queries: QueryObject[];
  result_type?: 'full' | null;
  result_format?: 'json' | null;
  force?: boolean | null;
  /** Free-form. `slice_id` names the saved chart that the queries come from. */
  form_data?: Record<string, unknown> | null;
}

export const chartDataRequestSchema: z.ZodType<ChartDataRequest> = z.strictObject({
  datasource: z.strictObject({ id: idSchema, type: z.literal('table').default('table') }),
  queries: z.array(queryObjectSchema).min(1).max(20),
  result_type: z.literal('full').nullish(),
  result_format: z.literal('json').nullish(),
  force: z.boolean().nullish(),
  form_data: z.record(z.string(), z.unknown()).nullish(),
});

export interface Acceleration {
  source: 'warehouse' | 'cache' | 'rollup';
  /** When the warehouse was read, as an ISO time. */
  as_of: string;
  reason?: string;
}

export interface QueryResult {
  /**
   * Rows keyed by label. Times are epoch milliseconds. A number that a double cannot hold
   * exactly is a string of its digits.
   */
  data: Record<string, unknown>[];
  colnames: string[];
  coltypes: GenericType[];
  rowcount: number;
  /** More rows matched than the row limit let through. */
  truncated: boolean;
  /** The SQL that ran. Withheld from guests. */
  query?: string;
  status: 'success';
  applied_filters: { column: string }[];
  rejected_filters: { reason: string; column: string }[];
  acceleration: Acceleration;
}

export interface ChartDataResponse {
  result: QueryResult[];
}
