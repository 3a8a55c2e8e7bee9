import { RequestError, z, type ServerContext } from '@porthole/extension-kit/server';
import { sqlite } from './sqlite/connector.ts';

export function activate(context: ServerContext): void {
  context.addConnector(sqlite);

  context.addTool({
    name: 'example_top_values',
    title: 'Top values',
    description: "Lists the most frequent values of a dataset's column, with their row counts.",
    input: z.object({
      dataset_id: z.number().int(),
      column: z.string(),
      limit: z.number().int().min(1).max(100).default(10),
    }),
    // `data` acts as the caller, so their grants and row rules hold.
    async run({ dataset_id, column, limit }, { data }) {
      const names = (await data.dataset(dataset_id)).columns.map((one) => one.column_name);
      if (!names.includes(column))
        throw new RequestError(`There is no column "${column}". Choose from: ${names.join(', ')}.`);
      const [result] = await data.chartData({
        datasource: { id: dataset_id, type: 'table' },
        queries: [
          { columns: [column], metrics: ['count'], orderby: [['count', false]], row_limit: limit },
        ],
      });
      return { values: result?.data.map((row) => ({ value: row[column], rows: row.count })) };
    },
  });
}
