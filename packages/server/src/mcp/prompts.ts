import { idSchema } from '@porthole/protocol';
import { parseInput } from '../http/read-request.ts';
import { schemaText } from './resources.ts';
import type { ToolContext } from './tool.ts';
import { datasetInfo } from './tools/dataset-tools.ts';
import { FOR_MODEL } from './tools/shared.ts';

export interface Prompt {
  name: string;
  title: string;
  description: string;
  arguments: { name: string; description: string; required: boolean }[];
  /** It is listed only to those who may use this tool. */
  needsTool?: string;
  text(given: Record<string, string | undefined>, context: ToolContext): string | Promise<string>;
}

export const builtInPrompts: Prompt[] = [
  {
    name: 'answer_with_sql',
    title: 'Answer a question with SQL',
    description: 'Gives your own model the schema, so that it can write the SQL.',
    needsTool: 'run_query',
    arguments: [
      { name: 'question', description: 'What you want to know.', required: true },
      { name: 'database_id', description: 'Not needed when there is only one.', required: false },
    ],
    async text({ question, database_id }, { services, principal }) {
      const schema = await schemaText(
        services,
        principal,
        parseInput(idSchema.optional(), database_id || undefined),
      );
      return `Answer this question: ${question}

Write one SELECT with only the names below, and run it with run_query. If it fails, correct it from
the error. If the data needed is not there, say so; never invent a column. Show the SQL with the answer.

${schema}`;
    },
  },
  {
    name: 'analyze_dataset',
    title: 'Analyse a dataset',
    description: 'Looks for trends, the largest groups and anything odd.',
    needsTool: 'query_dataset',
    arguments: [
      { name: 'dataset_id', description: 'From list_datasets.', required: true },
      { name: 'focus', description: 'What matters most to you.', required: false },
    ],
    async text({ dataset_id, focus }, { services, principal }) {
      const dataset = await services.datasets.get(
        principal,
        parseInput(idSchema, dataset_id),
        FOR_MODEL,
      );
      return `Analyse this dataset${focus ? `, with a focus on: ${focus}` : ''}.

Use query_dataset, and prefer its saved metrics. Look at how they move over time, which groups are
largest, and what stands out. Show the two or three findings that matter most with generate_chart.
Report only numbers that a tool gave, and say when a result was cut.

${JSON.stringify(datasetInfo({ ...dataset, columns: dataset.columns.slice(0, 300) }))}`;
    },
  },
];
