import { z } from 'zod';
import { MAX_SQL_LENGTH } from './dataset.ts';
import { identifierSchema, idSchema } from './envelope.ts';
import { formValuesSchema } from './form-schema.ts';

const scalar = z.union([z.string().max(10_000), z.number(), z.boolean(), z.null()]);
const parameter = z.union([scalar, z.array(scalar).min(1).max(1000)]);

/** Where SQL runs. */
export const sqlPlaceSchema = z.object({
  /** May be left out by a caller who can reach only one. */
  connection_id: idSchema.optional(),
  /** Where tables named without a schema are. */
  schema: identifierSchema.nullish(),
  runtime_data: formValuesSchema.nullish(),
});
export type SqlPlace = z.output<typeof sqlPlaceSchema>;

export const sqlTablesQuerySchema = sqlPlaceSchema
  .omit({ runtime_data: true })
  .extend({ database: identifierSchema.optional() });

export const sqlRequestSchema = sqlPlaceSchema.extend({
  sql: z.string().trim().min(1).max(MAX_SQL_LENGTH),
  /** A list for `$1` or `?`, or an object for `:name`. */
  params: z.union([z.array(parameter).max(1000), z.record(z.string(), parameter)]).nullish(),
  limit: z.int().min(1).nullish(),
  offset: z.int().min(0).max(10_000_000).nullish(),
  /** Seconds. */
  timeout: z.number().positive().nullish(),
  dry_run: z.boolean().nullish(),
});
export type SqlRequest = z.output<typeof sqlRequestSchema>;

export interface SqlColumn {
  name: string;
  /** The warehouse's own name for the type. */
  type: string;
  kind: 'number' | 'string' | 'temporal' | 'boolean';
}

/** What the warehouse expects a query to take, in a unit of its own. */
export interface CostEstimate {
  cost: number;
  unit: 'bytes' | 'planner units' | 'rows';
}

export interface SqlResult {
  columns: SqlColumn[];
  /** Values are written as in chart data. A repeated column name gains `_1`, `_2` and so on. */
  rows: Record<string, unknown>[];
  row_count: number;
  /** More rows follow. `offset` reaches them. */
  truncated: boolean;
  /** The tables that it reads, as `schema.name`. */
  tables: string[];
  duration_ms: number;
  /** In a dry run. Null where the warehouse gives none. */
  estimate?: (CostEstimate & { limit: number | null }) | null;
}

/** A connection that the caller may send SQL to. */
export interface SqlDatabase {
  id: number;
  name: string;
  type: string;
  /** Whether every table is open, and not only granted datasets. It is also what saving a dataset takes. */
  is_whole: boolean;
}

export interface CatalogColumn {
  name: string;
  type: string;
  description?: string | null;
  is_key?: boolean;
  /** As `table.column`. */
  references?: string;
}

export interface CatalogTable {
  schema: string | null;
  name: string;
  type: 'table' | 'view';
  description?: string | null;
  /** Withheld where row rules hide some of the rows. */
  estimated_rows?: number | null;
  owner?: string | null;
  columns: CatalogColumn[];
  metrics?: { name: string; expression: string; description: string | null }[];
  dataset_id?: number;
}

export const askRequestSchema = sqlPlaceSchema.extend({
  question: z.string().trim().min(1).max(4000),
  /** Earlier turns, oldest first: each question with the `sql` or the `message` that answered it. */
  history: z
    .array(
      z.object({
        question: z.string().max(4000),
        sql: z.string().max(20_000).nullish(),
        message: z.string().max(4000).nullish(),
      }),
    )
    .max(50)
    .nullish(),
  limit: z.int().min(1).nullish(),
});
export type AskRequest = z.output<typeof askRequestSchema>;

export interface TokenUsage {
  /** Those read from the provider's cache included. */
  input_tokens: number;
  cached_input_tokens: number;
  output_tokens: number;
}

/** An `answer` also has the SQL that ran, and its result. */
export interface AskResult extends Partial<SqlResult> {
  kind: 'answer' | 'clarification' | 'unanswerable';
  message: string;
  sql?: string;
  /** A hash of the schema that the model was shown. */
  schema_version: string;
  /** How many times SQL was written, repairs included. */
  attempts: number;
  usage: TokenUsage;
}
