import type { AskResult, CatalogTable, SqlResult } from '@porthole/protocol';
import { callTool } from '../transport/call-tool.ts';
import type { Transport } from '../transport/transport.ts';
import type { Cut, Place, SqlApi } from './sql-api.ts';

const PAGE_SIZE = 500;
/** Listing must leave most of a minute's tool calls for queries. */
const MAX_LIST_CALLS = 40;
/** The server lowers it to its own limit, which is what REST gets. The tool's default is shorter. */
const TIMEOUT_SECONDS = 86_400;

interface ListedDatabase {
  id: number;
  database_name: string;
  backend: string;
  is_whole: boolean;
}

function inputOf({ connectionId, database, schema }: Place): object {
  return { database_id: connectionId, catalog: database, schema };
}

/** Tools write times as ISO text for a model to read. Widgets take epoch milliseconds. */
function asFromRest<Result extends Partial<SqlResult>>(result: Result): Result & Cut {
  const times = result.columns?.filter(({ kind }) => kind === 'temporal') ?? [];
  for (const row of result.rows ?? []) {
    for (const { name } of times) {
      const time = typeof row[name] === 'string' ? Date.parse(row[name]) : NaN;
      if (!Number.isNaN(time)) row[name] = time;
    }
  }
  return { ...result, wasCut: 'notice' in result };
}

export function mcpApi(transport: Transport): SqlApi {
  async function list<Item>(what: string, input: object, signal: AbortSignal): Promise<Item[]> {
    let items: Item[] = [];
    let size = PAGE_SIZE;
    for (let calls = 0; calls < MAX_LIST_CALLS; calls += 1) {
      const paging = { page: items.length / size + 1, page_size: size };
      const page = await callTool<Record<string, unknown>>(
        transport,
        `list_${what}`,
        { ...input, ...paging },
        signal,
      );
      const found = page[what] as Item[];
      if (found.length < Number(page.count) && size > 1) {
        // The size guard cut the page, so start again with pages that fit.
        size = Math.max(1, Math.floor(found.length * 0.8));
        items = [];
        continue;
      }
      items.push(...found);
      if (!page.has_next) break;
    }
    return items;
  }

  return {
    databases: async (signal) =>
      (await list<ListedDatabase>('databases', {}, signal)).map((one) => ({
        id: one.id,
        name: one.database_name,
        type: one.backend,
        is_whole: one.is_whole,
      })),
    tables: async (place, signal) =>
      (await list<CatalogTable>('tables', inputOf(place), signal)).map((table) => ({
        ...table,
        columns: [],
      })),
    describe(place, { schema, name }, signal) {
      const input = { ...inputOf(place), table_name: schema ? `${schema}.${name}` : name };
      return callTool(transport, 'get_schema', input, signal);
    },
    async run(place, call, signal) {
      const input = { ...inputOf(place), ...call, timeout: TIMEOUT_SECONDS };
      return asFromRest(await callTool<SqlResult>(transport, 'run_query', input, signal));
    },
    ask: async (place, call, signal) =>
      asFromRest(
        await callTool<AskResult>(
          transport,
          'natural_language_query',
          { ...inputOf(place), ...call },
          signal,
        ),
      ),
  };
}
