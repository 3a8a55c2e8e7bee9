import { dashboardInputSchema, type SavedDashboard } from '@porthole/protocol';
import { z } from 'zod';
import { chartIdsOf } from '../../dashboards/layout.ts';
import { withheldColumns } from '../../datasets/withheld.ts';
import { parseInput } from '../../http/read-request.ts';
import { defineTool, type Tool, type ToolContext, type ToolData } from '../tool.ts';
import { id, LISTING, pageInput, pageOf, pageQuery } from './shared.ts';

function summary(
  { id: own, dashboard_title, description, slug, published, url, charts }: SavedDashboard,
  { origin }: ToolContext,
): ToolData {
  return {
    id: own,
    dashboard_title,
    description,
    slug,
    published,
    url: origin + url,
    chart_count: charts.length,
  };
}

export const dashboardTools: Tool[] = [
  defineTool({
    name: 'list_dashboards',
    title: 'List dashboards',
    description: 'Lists the dashboards that the caller may read.',
    role: 'viewer',
    input: pageInput,
    ...LISTING,
    run: async (input, context) =>
      pageOf(
        'dashboards',
        await context.services.dashboards.list(context.principal, pageQuery(input)),
        input,
        (one) => summary(one, context),
      ),
  }),
  defineTool({
    name: 'get_dashboard_info',
    title: 'Describe a dashboard',
    description: "Gives a dashboard's charts and filters.",
    role: 'viewer',
    input: z.object({ identifier: z.string().max(250).describe('Its id or slug.') }),
    aliases: { dashboard_id: 'identifier', id: 'identifier' },
    narrowing: 'Use list_charts with search.',
    async run({ identifier }, context) {
      const { services, principal } = context;
      const dashboard = await services.dashboards.get(principal, identifier);
      const charts = await services.charts.readAll(principal, chartIdsOf(dashboard.layout));
      const datasetIds = new Set([
        ...charts.map(({ datasource_id }) => datasource_id),
        ...dashboard.filters.flatMap(({ dataset_id }) => dataset_id ?? []),
      ]);
      const datasets = await Promise.all([...datasetIds].map((own) => services.datasets.find(own)));
      const withheld = withheldColumns(datasets.filter((one) => one !== undefined));
      return {
        ...summary(dashboard, context),
        charts: charts.map(({ id: own, slice_name, viz_type }) => ({
          id: own,
          slice_name,
          viz_type,
        })),
        filters: dashboard.filters
          .filter(({ column }) => !withheld.has(column ?? ''))
          .map(({ name, type, column }) => ({ name, type, column })),
      };
    },
  }),
  defineTool({
    name: 'generate_dashboard',
    title: 'Make a dashboard',
    description: 'Saves a dashboard of saved charts, two to a row.',
    scope: 'write',
    role: 'editor',
    writes: true,
    input: z.object({
      dashboard_title: z.string(),
      chart_ids: z.array(id("A saved chart's id.")),
      description: z.string().optional(),
      published: z.boolean().optional(),
    }),
    aliases: { title: 'dashboard_title' },
    async run({ chart_ids: charts, ...rest }, context) {
      return summary(
        await context.services.dashboards.create(
          context.principal,
          parseInput(dashboardInputSchema, { ...rest, charts }),
        ),
        context,
      );
    },
  }),
  defineTool({
    name: 'add_chart_to_existing_dashboard',
    title: 'Add a chart to a dashboard',
    description:
      "Adds a saved chart at the end of a dashboard's first tab, unless it is on it already.",
    scope: 'write',
    role: 'editor',
    writes: true,
    input: z.object({
      dashboard_id: id('From list_dashboards.'),
      chart_id: id('From list_charts.'),
    }),
    run: async ({ dashboard_id, chart_id }, context) =>
      summary(
        await context.services.dashboards.update(context.principal, dashboard_id, {
          charts: [chart_id],
        }),
        context,
      ),
  }),
];
