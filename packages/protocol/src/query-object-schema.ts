import { z } from 'zod';
import { identifierSchema } from './envelope.ts';
import {
  aggregateSchema,
  filterOperatorSchema,
  operationNameSchema,
  resultTypeSchema,
  timeGrainSchema,
  type QueryObject,
} from './query-object.ts';

const MAX_EXPRESSION_LENGTH = 10_000;

export const sqlTextSchema = z
  .string()
  .max(MAX_EXPRESSION_LENGTH)
  .refine((text) => !text.includes('\0'), 'Must not contain a NUL character');

export const timeZoneSchema = z
  .string()
  .trim()
  .max(100)
  .transform((name, context) => {
    try {
      const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
      // Warehouses disagree on the sign of a bare offset.
      if (/^[A-Za-z]/.test(timeZone))
        return timeZone.toLowerCase() === name.toLowerCase() || !name.includes('/')
          ? timeZone
          : name;
    } catch {
      // Reported below.
    }
    context.addIssue('Expected the name of a time zone, such as Europe/Berlin');
    return z.NEVER;
  });

/** Forms send an empty string for what is not set. */
function optional<Output>(
  schema: z.ZodType<Output>,
): z.ZodOptional<z.ZodType<Output | null | undefined>> {
  return z.preprocess((value) => (value === '' ? null : value), schema.nullish()).optional();
}

const label = optional(sqlTextSchema);
const shortText = optional(z.string().max(1000));
const grain = optional(timeGrainSchema);
const flag = z.boolean().nullish();
const count = z.int().min(0).nullish();

const adhocColumn = z.object({
  sqlExpression: sqlTextSchema.min(1),
  label,
  expressionType: z.literal('SQL').optional(),
  columnType: z.enum(['BASE_AXIS', 'SERIES']).nullish(),
  timeGrain: grain,
});
const column = z.union([identifierSchema, adhocColumn]);
const columns = z.array(column).max(1000).nullish();

const simpleMetric = z.object({
  expressionType: z.literal('SIMPLE'),
  aggregate: z.string().toUpperCase().pipe(aggregateSchema),
  column: z.object({ column_name: identifierSchema }),
  label,
});
const sqlMetric = z.object({
  expressionType: z.literal('SQL'),
  sqlExpression: sqlTextSchema.min(1),
  label,
});
const savedByLabel = z
  .object({
    label: identifierSchema,
    expressionType: z.never().optional(),
    sqlExpression: z.never().optional(),
    aggregate: z.never().optional(),
  })
  .transform((saved) => saved.label);
const metric = z.union([identifierSchema, simpleMetric, sqlMetric, savedByLabel]);

const filterValue = z.union([z.string().max(10_000), z.number(), z.boolean(), z.null()]);
const filters = z
  .array(
    z.strictObject({
      col: column,
      op: z.string().trim().toUpperCase().pipe(filterOperatorSchema),
      val: z.union([filterValue, z.array(filterValue).max(10_000)]).optional(),
      grain,
      isExtra: flag,
    }),
  )
  .max(200)
  .nullish();

const relativeTo = optional(z.enum(['today', 'now']));
const extras = z.strictObject({
  where: sqlTextSchema.nullish(),
  having: sqlTextSchema.nullish(),
  time_grain_sqla: grain,
  relative_start: relativeTo,
  relative_end: relativeTo,
  instant_time_comparison_range: shortText,
});

const step = z.object({
  operation: operationNameSchema,
  options: z.record(z.string(), z.unknown()).nullish(),
});

const annotationLayer = z.looseObject({
  name: z.string().max(250),
  annotationType: shortText,
  sourceType: shortText,
  value: z.unknown().optional(),
  show: flag,
  overrides: z
    .object({
      time_range: shortText,
      granularity: shortText,
      time_grain_sqla: grain,
      time_shift: shortText,
    })
    .nullish(),
});

/** Superset's controls send an empty list for no metric. */
const rankingMetric = z
  .preprocess((value) => (Array.isArray(value) ? (value[0] as unknown) : value), optional(metric))
  .optional();

const wireSchema = z.object({
  columns,
  metrics: z.array(metric).max(200).nullish(),
  filters,
  extras: extras.nullish(),
  orderby: z
    .array(
      z.tuple([z.union([identifierSchema, simpleMetric, adhocColumn, savedByLabel]), z.boolean()]),
    )
    .max(50)
    .nullish(),
  row_limit: count,
  row_offset: count,
  is_rowcount: flag,
  granularity: shortText,
  time_range: shortText,
  time_shift: shortText,
  time_offsets: z.array(z.string().min(1).max(250)).max(10).nullish(),
  time_zone: optional(timeZoneSchema),
  sample_percent: z.number().min(0.001).max(100).nullish(),
  is_timeseries: flag,
  applied_time_extras: z.record(z.string(), z.unknown()).nullish(),
  series_columns: columns,
  series_limit: count,
  series_limit_metric: rankingMetric,
  order_desc: flag,
  group_others_when_limit_reached: flag,
  post_processing: z
    .array(step.nullable())
    .max(50)
    .transform((steps) => steps.filter((one) => one !== null))
    .nullish(),
  annotation_layers: z.array(annotationLayer).max(20).nullish(),
  url_params: z.record(z.string().max(250), filterValue).nullish(),
  result_type: resultTypeSchema.nullish(),

  // Older names.
  filter: filters,
  groupby: columns,
  granularity_sqla: shortText,
  timeseries_limit: count,
  timeseries_limit_metric: rankingMetric,
  where: sqlTextSchema.nullish(),
  having: sqlTextSchema.nullish(),
});

function both(first: string | null | undefined, second: string): string {
  // The line break ends a trailing comment.
  return first?.trim() && first !== second ? `(${first}\n) AND (${second}\n)` : second;
}

/** An older name that is set wins, as in Superset. Conditions add up, so that none is lost. */
function withCurrentNames(wire: z.output<typeof wireSchema>): QueryObject {
  const {
    filter,
    groupby,
    granularity_sqla,
    timeseries_limit,
    timeseries_limit_metric,
    where,
    having,
    ...query
  } = wire;
  if (filter?.length) query.filters = [...(query.filters ?? []), ...filter];
  if (groupby?.length) query.columns = groupby;
  if (granularity_sqla) query.granularity = granularity_sqla;
  if (timeseries_limit) query.series_limit = timeseries_limit;
  if (timeseries_limit_metric) query.series_limit_metric = timeseries_limit_metric;
  if (where?.trim()) query.extras = { ...query.extras, where: both(query.extras?.where, where) };
  if (having?.trim())
    query.extras = { ...query.extras, having: both(query.extras?.having, having) };
  return query;
}

export const queryObjectSchema: z.ZodType<QueryObject> = wireSchema.transform(withCurrentNames);
