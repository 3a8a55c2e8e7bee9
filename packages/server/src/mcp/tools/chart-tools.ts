import {
  chartDataRequestSchema,
  chartInputSchema,
  chartUpdateSchema,
  queryObjectSchema,
  type SavedChart,
} from '@porthole/protocol';
import { z } from 'zod';
import { badRequest } from '../../http/api-error.ts';
import { parseInput, parseJson } from '../../http/read-request.ts';
import { fromJsonText } from '../tool-arguments.ts';
import { defineTool, type Tool, type ToolContext, type ToolData } from '../tool.ts';
import {
  configSchema,
  define,
  definitionOf,
  exploreUrl,
  namesWithheld,
  requestOf,
  savedForm,
  type Definition,
} from './chart-definition.ts';
import { queryInput } from './query-input.ts';
import { firstResult, rowsOf } from './query-results.ts';
import { FOR_MODEL, id, LISTING, pageInput, pageOf, pageQuery } from './shared.ts';
import { textPicture } from './text-picture.ts';

const chartId = id("The chart's id.");
const ALIASES = { chart_id: 'identifier', id: 'identifier' };

function summary(
  { id: own, slice_name, viz_type, description, datasource_id, slice_url }: SavedChart,
  { origin }: ToolContext,
): ToolData {
  return {
    id: own,
    slice_name,
    viz_type,
    description,
    dataset_id: datasource_id,
    url: origin + slice_url,
  };
}

/** The chart app draws `chart`. Any other client shows `preview`. */
async function shown(
  definition: Definition,
  context: ToolContext,
  bars = !definition.type.includes('table'),
): Promise<ToolData> {
  const result = await firstResult(requestOf(definition), context);
  const { rows, row_count, truncated, approximate, time_zone } = rowsOf(result);
  return {
    chart: definition,
    preview: textPicture(result.colnames, rows, { bars }),
    row_count,
    truncated,
    ...(approximate !== undefined && { approximate }),
    ...(time_zone !== undefined && { time_zone }),
  };
}

function withExtraFilters(given: ToolData): ToolData {
  const { filters, ...others } = (fromJsonText(given.extra_form_data) ?? {}) as ToolData;
  const [unread] = Object.keys(others);
  if (unread) throw badRequest(`extra_form_data takes only filters, not ${unread}.`);
  return { ...given, filters: given.filters ?? filters };
}

export const chartTools: Tool[] = [
  defineTool({
    name: 'list_charts',
    title: 'List charts',
    description: 'Lists the saved charts that the caller may read.',
    role: 'viewer',
    input: pageInput,
    ...LISTING,
    run: async (input, context) =>
      pageOf(
        'charts',
        await context.services.charts.list(context.principal, pageQuery(input)),
        input,
        (chart) => summary(chart, context),
      ),
  }),
  defineTool({
    name: 'get_chart_info',
    title: 'Describe a chart',
    description: "Gives a saved chart's type, query and dashboards, without its data.",
    role: 'viewer',
    input: z.object({ identifier: chartId }),
    aliases: ALIASES,
    async run({ identifier }, context) {
      const chart = await context.services.charts.get(context.principal, identifier);
      const definition = chart.query_context && definitionOf(chart);
      return {
        ...summary(chart, context),
        dashboards: chart.dashboards,
        ...(definition && !(await namesWithheld(definition, context)) && { definition }),
      };
    },
  }),
  defineTool({
    name: 'get_chart_data',
    title: "Get a chart's data",
    description: 'Gives the rows of a saved chart.',
    role: 'viewer',
    input: z.object({
      identifier: chartId,
      filters: queryInput.shape.filters.describe("Added to the chart's own."),
      limit: z.int().min(1).default(1000),
      force_refresh: z.boolean().optional(),
    }),
    aliases: ALIASES,
    adapt: withExtraFilters,
    narrowing: 'Use filters, or a smaller limit.',
    async run({ identifier, filters = [], limit, force_refresh: force }, context) {
      const saved = definitionOf(await context.services.charts.get(context.principal, identifier));
      const added = filters.map((filter) => ({ ...filter, isExtra: true }));
      const query = parseInput(queryObjectSchema, {
        ...saved.query,
        filters: [...(saved.query.filters ?? []), ...added],
      });
      const request = {
        ...requestOf({ ...saved, query }),
        force,
        form_data: { slice_id: identifier },
      };
      // Cut afterwards, as a limit before post-processing would change the numbers.
      const result = await firstResult(request, context);
      const skipped = filters.find(({ col }) =>
        result.rejected_filters.some(({ column }) => column === col),
      );
      if (skipped) throw badRequest(`The chart's dataset has no column "${skipped.col}".`);
      return rowsOf({
        ...result,
        data: result.data.slice(0, limit),
        truncated: result.truncated || result.data.length > limit,
      });
    },
  }),
  defineTool({
    name: 'get_chart_preview',
    title: 'Show a chart',
    description:
      'Shows a saved chart to the user: interactive where the client can, and otherwise as a table with bars.',
    role: 'viewer',
    surface: 'chart',
    input: z.object({
      identifier: chartId,
      format: z.string().optional().describe('"table" leaves out the bars.'),
    }),
    aliases: ALIASES,
    async run({ identifier, format }, context) {
      const chart = await context.services.charts.get(context.principal, identifier);
      return {
        ...summary(chart, context),
        ...(await shown(definitionOf(chart), context, format === 'table' ? false : undefined)),
      };
    },
  }),
  defineTool({
    name: 'generate_chart',
    title: 'Make a chart',
    description:
      'Makes a chart of a dataset and shows it. It is saved only with save_chart, which takes the editor role.',
    role: 'viewer',
    writes: true,
    surface: 'chart',
    input: z.object({
      dataset_id: id('From list_datasets.'),
      config: configSchema,
      chart_name: z.string().optional(),
      save_chart: z.boolean().default(false),
    }),
    async run({ dataset_id, config: given, chart_name, save_chart }, context) {
      const definition = await define(dataset_id, given, context);
      const picture = await shown(definition, context);
      if (!save_chart)
        return {
          saved: false,
          slice_name: chart_name,
          url: exploreUrl(definition, context),
          ...picture,
        };
      const slice_name =
        chart_name ??
        ([given.metrics?.join(', '), given.columns?.join(', ')]
          .filter(Boolean)
          .join(' by ')
          .slice(0, 250) ||
          'Rows');
      const input = parseInput(chartInputSchema, {
        ...savedForm(definition),
        slice_name,
        datasource_id: dataset_id,
      });
      return {
        saved: true,
        ...summary(await context.services.charts.create(context.principal, input), context),
        ...picture,
      };
    },
  }),
  defineTool({
    name: 'update_chart',
    title: 'Change a chart',
    description: "Replaces a saved chart's name, or its whole configuration.",
    scope: 'write',
    role: 'editor',
    writes: true,
    surface: 'chart',
    input: z.object({
      identifier: chartId,
      config: configSchema.optional(),
      chart_name: z.string().optional(),
    }),
    aliases: ALIASES,
    async run({ identifier, config: given, chart_name }, context) {
      const { services, principal } = context;
      const before = await services.charts.get(principal, identifier);
      const definition = given
        ? await define(before.datasource_id, given, context)
        : definitionOf(before);
      const isShown = given ?? !(await namesWithheld(definition, context));
      const picture = isShown ? await shown(definition, context) : {};
      const input = parseInput(chartUpdateSchema, {
        ...(given && savedForm(definition)),
        slice_name: chart_name,
      });
      return {
        saved: true,
        ...summary(await services.charts.update(principal, identifier, input), context),
        ...picture,
      };
    },
  }),
  defineTool({
    name: 'generate_explore_link',
    title: 'Link to the explorer',
    description:
      'Gives a link that opens the explorer on a dataset, with a chart set up if one is given. It saves nothing.',
    role: 'viewer',
    input: z.object({ dataset_id: id('From list_datasets.'), config: configSchema.optional() }),
    async run({ dataset_id, config: given }, context) {
      if (given) return { url: exploreUrl(await define(dataset_id, given, context), context) };
      await context.services.datasets.requireReadable(context.principal, dataset_id);
      return { url: `${context.origin}/charts/new?dataset=${dataset_id}` };
    },
  }),
  defineTool({
    name: 'chart_app_data',
    title: 'Data for the chart app',
    description:
      'Used by the interactive chart itself. Call query_dataset or get_chart_data instead.',
    role: 'viewer',
    surface: 'app',
    input: z.object({
      body: z.string().max(1_000_000).describe('A chart data request, as JSON text.'),
    }),
    async run({ body }, { services, principal, signal }) {
      return {
        result: await services.chartData.answer(
          principal,
          parseInput(chartDataRequestSchema, parseJson(body)),
          signal,
          FOR_MODEL,
        ),
      };
    },
  }),
];
