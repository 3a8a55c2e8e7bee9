import type { Dataset } from '@porthole/protocol';
import { z } from 'zod';
import { defineTool, type Tool, type ToolData } from '../tool.ts';
import { queryInput, toQuery } from './query-input.ts';
import { firstResult, rowsOf } from './query-results.ts';
import { FOR_MODEL, id, LISTING, pageInput, pageOf, pageQuery } from './shared.ts';

function summary({ id: own, table_name, schema, description, connection_id }: Dataset): ToolData {
  return { id: own, table_name, schema, description, database_id: connection_id };
}

export function datasetInfo(dataset: Dataset): ToolData {
  return {
    ...summary(dataset),
    main_dttm_col: dataset.main_dttm_col,
    columns: dataset.columns

      .map(({ column_name, type, is_dttm, verbose_name, description }) => ({
        column_name,
        type,
        is_dttm,
        description: description ?? verbose_name ?? undefined,
      })),
    metrics: dataset.metrics.map(({ metric_name, verbose_name, description }) => ({
      metric_name,
      description: description ?? verbose_name ?? undefined,
    })),
  };
}

export const datasetTools: Tool[] = [
  defineTool({
    name: 'list_datasets',
    title: 'List datasets',
    description:
      'Lists the datasets that the caller may read. A dataset is a table with agreed metrics, and is what charts are made from.',
    role: 'viewer',
    input: pageInput,
    ...LISTING,
    run: async (input, { services, principal }) =>
      pageOf('datasets', await services.datasets.list(principal, pageQuery(input)), input, summary),
  }),
  defineTool({
    name: 'get_dataset_info',
    title: 'Describe a dataset',
    description: "Gives a dataset's columns and saved metrics.",
    role: 'viewer',
    input: z.object({
      identifier: id("The dataset's id."),
      search: z.string().max(250).optional().describe("Part of a column's name."),
    }),
    aliases: { dataset_id: 'identifier', id: 'identifier' },
    narrowing: 'Use search to find columns by name.',
    async run({ identifier, search = '' }, { services, principal }) {
      const dataset = await services.datasets.get(principal, identifier, FOR_MODEL);
      return datasetInfo({
        ...dataset,
        columns: dataset.columns.filter(({ column_name }) =>
          column_name.toLowerCase().includes(search.toLowerCase()),
        ),
      });
    },
  }),
  defineTool({
    name: 'query_dataset',
    title: 'Query a dataset',
    description:
      'Groups and filters a dataset with no SQL. Prefer it where a saved metric fits, since the numbers then match the charts.',
    role: 'viewer',
    input: queryInput.extend({
      dataset_id: id('From list_datasets.'),
      force_refresh: z.boolean().optional(),
    }),
    aliases: {
      identifier: 'dataset_id',
      dimensions: 'columns',
      groupby: 'columns',
      limit: 'row_limit',
    },
    narrowing: 'Use fewer columns, more filters, or a smaller row_limit.',
    async run(input, context) {
      const query = toQuery(
        { row_limit: 1000, ...input },
        await context.services.datasets.get(context.principal, input.dataset_id, FOR_MODEL),
      );
      const request = {
        datasource: { id: input.dataset_id, type: 'table' as const },
        queries: [query],
        force: input.force_refresh,
      };
      return rowsOf(await firstResult(request, context));
    },
  }),
];
