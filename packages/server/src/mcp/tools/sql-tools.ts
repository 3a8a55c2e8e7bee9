import { askRequestSchema, sqlRequestSchema, type SqlResult } from '@porthole/protocol';
import { z } from 'zod';
import { parseInput } from '../../http/read-request.ts';
import type { SqlScope } from '../../sql/resolve-tables.ts';
import { findTable, unknownTable } from '../../sql/table-names.ts';
import { defineTool, type Tool, type ToolContext, type ToolData } from '../tool.ts';
import {
  FOR_MODEL,
  id,
  LISTING,
  pageAmong,
  pageInput,
  pageOf,
  withReadableTimes,
} from './shared.ts';

const place = z.object({
  database_id: id('From list_databases. Not needed when there is only one.').optional(),
  catalog: z
    .string()
    .max(1000)
    .optional()
    .describe('The database within it, if the connection leaves that open.'),
  schema: z.string().min(1).max(1000).optional(),
});
const ALIASES = {
  connection_id: 'database_id',
  database_connection_id: 'database_id',
  query: 'sql',
};
const ROW_ADVICE = 'Select fewer columns, aggregate, filter, or page with limit and offset.';

const placeOf = ({ database_id, catalog, schema }: z.output<typeof place>): SqlScope['place'] => ({
  connection_id: database_id,
  schema,
  runtime_data: { database: catalog },
});

function scopeOf(
  input: z.output<typeof place>,
  { services, principal }: ToolContext,
): Promise<SqlScope> {
  return services.sql.scope(principal, placeOf(input), FOR_MODEL);
}

function readable(result: Partial<SqlResult>): ToolData {
  const { columns = [], rows = [], row_count = 0, truncated = false } = result;
  return {
    success: true,
    ...result,
    columns,
    rows: withReadableTimes(columns, rows),
    row_count,
    truncated,
  };
}

const sqlInput = place.extend({
  sql: z.string().min(1).describe("One SELECT, in the database's own dialect."),
  params: z.array(z.string().max(10_000)).optional().describe('Values for $1, $2 and so on.'),
  limit: z.int().min(1).max(10_000).default(1000),
  offset: z.int().min(0).default(0),
  timeout: z.number().positive().default(30).describe('Seconds.'),
  dry_run: z.boolean().default(false).describe('Gives the cost estimate, and runs nothing.'),
  force_refresh: z.boolean().optional(),
});

const runQuery = defineTool({
  name: 'run_query',
  title: 'Run SQL',
  description:
    "Runs one read-only SELECT under the caller's row rules. Find names with list_tables and get_schema first.",
  scope: 'sql',
  input: sqlInput,
  aliases: ALIASES,
  narrowing: ROW_ADVICE,
  async run(input, context) {
    const request = parseInput(sqlRequestSchema, input);
    return readable(
      await context.services.sql.run(await scopeOf(input, context), request, context.signal),
    );
  },
});

export const sqlTools: Tool[] = [
  defineTool({
    name: 'list_databases',
    title: 'List databases',
    description: 'Lists the databases that the caller may send SQL to, with their SQL dialects.',
    scope: 'sql',
    input: pageInput,
    ...LISTING,
    async run(input, { services, principal }) {
      const page = pageAmong(await services.sql.databases(principal), input);
      return pageOf('databases', page, input, (one) => ({
        id: one.id,
        database_name: one.name,
        backend: one.type,
        is_whole: one.is_whole,
      }));
    },
  }),
  defineTool({
    name: 'list_tables',
    title: 'List tables',
    description: 'Lists the tables that the caller may query with SQL.',
    scope: 'sql',
    input: place.extend({ ...pageInput.shape, page_size: z.int().min(1).max(1000).default(200) }),
    aliases: ALIASES,
    ...LISTING,
    async run(input, context) {
      const tables = await context.services.sql.tables(await scopeOf(input, context));
      const page = pageAmong(
        tables.map(({ table }) => table),
        input,
      );
      return pageOf(
        'tables',
        page,
        input,
        ({ schema, name, type, description, estimated_rows }) => ({
          schema,
          name,
          type,
          description: description ?? undefined,
          estimated_rows: estimated_rows ?? undefined,
        }),
      );
    },
  }),
  defineTool({
    name: 'get_schema',
    title: "Get a table's columns",
    description:
      "Gives a table's columns with their types, keys and descriptions, and its saved metrics.",
    scope: 'sql',
    input: place.extend({
      table_name: z.string().min(1).max(2000).describe('As name, or schema.name.'),
      search: z.string().max(250).optional().describe("Part of a column's name."),
    }),
    aliases: { ...ALIASES, table: 'table_name', name: 'table_name' },
    narrowing: 'Use search to find columns by name.',
    async run({ table_name: name, search = '', ...input }, context) {
      const tables = (await context.services.sql.tables(await scopeOf(input, context))).map(
        ({ table }) => table,
      );
      const [last = '', schema] = name
        .split('.')
        .map((part) => part.replace(/^["`]|["`]$/g, ''))
        .toReversed();
      const table = findTable(tables, { name }) ?? findTable(tables, { schema, name: last });
      if (!table) throw unknownTable({ name });
      return {
        ...table,
        columns: table.columns.filter((column) =>
          column.name.toLowerCase().includes(search.toLowerCase()),
        ),
      };
    },
  }),
  runQuery,
  {
    ...runQuery,
    name: 'execute_sql',
    title: 'Execute SQL',
    description: 'The same as run_query, under the name that Superset gives it.',
  },
  defineTool({
    name: 'natural_language_query',
    title: 'Ask in plain language',
    description:
      "Has the server's own language model write and run SQL for a question, if one is configured. Writing the SQL yourself with run_query needs none.",
    scope: 'sql',
    input: place.extend({
      question: z.string().min(1),
      history: z
        .array(
          z.object({
            question: z.string(),
            sql: z.string().optional(),
            message: z.string().optional(),
          }),
        )
        .optional()
        .describe('Earlier turns, for a follow-up.'),
    }),
    aliases: { ...ALIASES, query: 'question' },
    narrowing: 'Ask a narrower question.',
    async run(input, { services, principal, signal }) {
      const request = parseInput(askRequestSchema, { ...input, ...placeOf(input) });
      return readable(await services.questions.ask(principal, request, signal));
    },
  }),
  defineTool({
    name: 'open_sql_lab_with_context',
    title: 'Link to the SQL editor',
    description: 'Gives a link that opens the SQL editor with a query in it. It runs nothing.',
    scope: 'sql',
    input: place.extend({ sql: z.string().max(6000).default('') }),
    aliases: ALIASES,
    async run(input, context) {
      const { database } = await scopeOf(input, context);
      const { sql, catalog, schema } = input;
      const query = {
        connection: String(database.id),
        ...(catalog && { database: catalog }),
        ...(schema && { schema }),
        sql,
      };
      return { url: `${context.origin}/sql?${new URLSearchParams(query)}` };
    },
  }),
];
