import { z } from 'zod';
import { jsonOrText } from './chart.ts';
import {
  descriptionSchema,
  identifierSchema,
  idSchema,
  nameSchema,
  type StoredObject,
} from './envelope.ts';
import type { FilterValue } from './query-object.ts';

/** A row's items share twelve columns. */
export const GRID_COLUMNS = 12;
const MAX_DASHBOARD_ITEMS = 500;

export type DashboardItem =
  | { id: string; type: 'chart'; width: number; chart_id: number; title?: string | null }
  /** Markdown. */
  | { id: string; type: 'text'; width: number; text: string };

export interface DashboardRow {
  id: string;
  /** Pixels. */
  height: number;
  items: DashboardItem[];
}

export interface DashboardTab {
  id: string;
  title: string;
  rows: DashboardRow[];
}

/** A dashboard with one tab shows no tab bar. */
export interface DashboardLayout {
  tabs: DashboardTab[];
}

/** By type: the chosen values; a time range; a time grain; the least and the greatest number. */
export type DashboardFilterValue = FilterValue[] | string | null;

export interface DashboardFilter {
  id: string;
  name: string;
  type: 'select' | 'time_range' | 'time_grain' | 'number_range';
  /** Where a `select` gets its values. */
  dataset_id?: number | null;
  /** It filters each chart whose dataset has this column. A time range without one uses each chart's own. */
  column?: string | null;
  /** Whether a `select` takes several values. Default true. */
  multiple?: boolean;
  default_value?: DashboardFilterValue;
  /** The ids of the filters that narrow its values. */
  depends_on?: string[];
  /** The charts that it leaves alone. */
  excluded_charts?: number[];
}

export interface SavedDashboard extends StoredObject {
  dashboard_title: string;
  description: string | null;
  slug: string | null;
  /** A draft is seen only by those who may edit it, and by guests granted it. */
  published: boolean;
  shared: boolean;
  /** Send it with a change, which is then refused if someone else saved since. */
  version: number;
  layout: DashboardLayout;
  filters: DashboardFilter[];
  /** Whether clicking a chart filters the others. */
  cross_filters: boolean;
  /** The names of its charts. */
  charts: string[];
  url: string;
  css: string;
  /** The layout and the filters in Superset's shapes, as JSON text. */
  position_json: string;
  json_metadata: string;
}

const key = z.string().regex(/^[\w.:-]{1,100}$/, 'Expected letters, digits, "-" or "_"');
const width = z.int().min(1).max(GRID_COLUMNS);

const itemSchema = z.discriminatedUnion('type', [
  z.strictObject({
    id: key,
    type: z.literal('chart'),
    width,
    chart_id: idSchema,
    title: z.string().max(250).nullish(),
  }),
  z.strictObject({ id: key, type: z.literal('text'), width, text: descriptionSchema }),
]);

const rowSchema = z
  .strictObject({
    id: key,
    height: z.int().min(40).max(4000).default(360),
    items: z.array(itemSchema).max(GRID_COLUMNS),
  })
  .refine(
    ({ items }) => items.reduce((sum, item) => sum + item.width, 0) <= GRID_COLUMNS,
    `The widths in a row add up to more than ${GRID_COLUMNS}`,
  );

function requireDistinct(ids: string[], context: z.RefinementCtx): void {
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated) context.addIssue(`The id "${repeated}" is used twice`);
}

export const dashboardLayoutSchema: z.ZodType<DashboardLayout> = z
  .strictObject({
    tabs: z
      .array(
        z.strictObject({
          id: key,
          title: z.string().max(250).default(''),
          rows: z.array(rowSchema).max(MAX_DASHBOARD_ITEMS),
        }),
      )
      .min(1)
      .max(30),
  })
  .superRefine(({ tabs }, context) => {
    const rows = tabs.flatMap((tab) => tab.rows);
    const items = rows.flatMap((row) => row.items);
    if (Math.max(rows.length, items.length) > MAX_DASHBOARD_ITEMS) {
      context.addIssue(`A dashboard holds at most ${MAX_DASHBOARD_ITEMS} items and rows`);
      return;
    }
    for (const parts of [tabs, rows, items])
      requireDistinct(
        parts.map(({ id }) => id),
        context,
      );
  });

const scalar = z.union([z.string().max(1000), z.number(), z.boolean(), z.null()]);

const filterSchema = z
  .strictObject({
    id: key,
    name: nameSchema,
    type: z.enum(['select', 'time_range', 'time_grain', 'number_range']),
    dataset_id: idSchema.nullish(),
    column: identifierSchema.nullish(),
    multiple: z.boolean().optional(),
    default_value: z.union([z.array(scalar).max(1000), z.string().max(1000), z.null()]).optional(),
    depends_on: z.array(key).max(30).optional(),
    excluded_charts: z.array(idSchema).max(MAX_DASHBOARD_ITEMS).optional(),
  })
  .refine(({ type, dataset_id }) => type !== 'select' || dataset_id, {
    path: ['dataset_id'],
    message: 'A select needs a dataset',
  })
  .refine(({ type, column }) => type.startsWith('time') || column, {
    path: ['column'],
    message: 'This filter needs a column',
  });

export const dashboardFiltersSchema: z.ZodType<DashboardFilter[]> = z
  .array(filterSchema)
  .max(30)
  .superRefine((filters, context) => {
    requireDistinct(
      filters.map(({ id }) => id),
      context,
    );
    const settled = new Set<string>();
    for (let round = 0; round < filters.length; round += 1) {
      for (const { id, depends_on = [] } of filters)
        if (depends_on.every((one) => settled.has(one))) settled.add(id);
    }
    const stuck = filters.find(({ id }) => !settled.has(id));
    if (stuck)
      context.addIssue(
        `The filter "${stuck.name}" depends on itself, or on one that does not exist`,
      );
  });

const jsonObject = jsonOrText(z.record(z.string(), z.unknown()));

export const dashboardInputSchema = z.object({
  dashboard_title: nameSchema,
  description: descriptionSchema.nullish(),
  slug: z
    .string()
    .trim()
    .regex(/^(?!\d+$)[\w-]{0,100}$/, 'Expected letters, digits, "-" or "_", and not digits alone')
    .nullish(),
  published: z.boolean().optional(),
  shared: z.boolean().optional(),
  layout: dashboardLayoutSchema.optional(),
  filters: dashboardFiltersSchema.optional(),
  cross_filters: z.boolean().optional(),
  /** Ids of charts to add at the end, two to a row. Names, as a read gives them, are ignored. */
  charts: z
    .array(z.union([idSchema, z.string()]))
    .max(MAX_DASHBOARD_ITEMS)
    .optional(),
  /** Superset's shapes, read when `layout` and `filters` are absent. */
  position_json: jsonObject.nullish(),
  json_metadata: jsonObject.nullish(),
});
export type DashboardInput = z.input<typeof dashboardInputSchema>;

export const dashboardUpdateSchema = dashboardInputSchema
  .partial()
  .extend({ version: z.int().optional() });
export type DashboardUpdate = z.input<typeof dashboardUpdateSchema>;
