import { randomUUID } from 'node:crypto';
import type { Frame, Statement } from '@porthole/query';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Session, TableColumn, TableName, TableSearch } from '../contract/session.ts';
import {
  basicAuthorization,
  readText,
  type HttpLink,
  type HttpSettings,
} from '../http/http-link.ts';
import { HttpSession, toFrame, type ResultColumn } from '../http/http-session.ts';
import { firstColumn, noSuchTable, rowsOf } from '../shared/catalog.ts';
import { withLiterals } from './dialect.ts';
import { columnOf } from './types.ts';

export const DATABASES = `SELECT name FROM system.databases WHERE lower(name) NOT IN ('system', 'information_schema')`;

const SETTINGS = {
  default_format: 'JSONCompactEachRowWithNamesAndTypes',
  output_format_json_quote_64bit_integers: '1',
  output_format_json_quote_decimals: '1',
  date_time_output_format: 'iso',
  session_timezone: 'UTC',
  join_use_nulls: '1',
  cast_keep_nullable: '1',
  prefer_column_name_to_alias: '1',
  asterisk_include_alias_columns: '1',
  asterisk_include_materialized_columns: '1',
  enable_extended_results_for_datetime_functions: '1',
  cancel_http_readonly_queries_on_client_close: '1',
  readonly: '1',
};

function failure(text: string): Error {
  const [, code, said] = /Code: (\d+)\. (?:DB::\w+: )?(.*)/.exec(text) ?? [];
  if (!code) return new Error('Not an answer from ClickHouse.');
  if (['192', '193', '194', '516'].includes(code)) {
    const message = 'The username or password is wrong.';
    return new ConnectorError('credentials_refused', message, { field: 'auth.password' });
  }
  const message = `ClickHouse says: ${said?.slice(0, 2000)}`;
  if (code === '159') return new ConnectorError('timeout', message);
  const isDenied = code === '164' || code === '497';
  return new ConnectorError(isDenied ? 'permission_denied' : 'query_failed', message);
}

/** An error in mid-stream follows the rows, as plain text or as a row of its own. */
const isRow = (line: string): boolean =>
  line.startsWith('[') &&
  line.endsWith(']') &&
  !/^\["Code: \d+\. DB::.*\(version .*"\]$/.test(line);

export class ClickHouseSession extends HttpSession {
  readonly #headers: Record<string, string>;

  constructor(link: HttpLink, { auth }: HttpSettings) {
    super(link, 'ClickHouse');
    this.#headers = { authorization: basicAuthorization(auth) };
  }

  protected async *batches(statement: Statement, signal: AbortSignal): AsyncIterable<Frame> {
    const id = randomUUID();
    const path = `/?${new URLSearchParams({ query_id: id, ...SETTINGS }).toString()}`;
    const request = { method: 'POST', headers: this.#headers } as const;
    let isRunning = true;
    try {
      const body = withLiterals(statement);
      const response = await this.link.send({ ...request, path, body }, signal);
      if (response.statusCode !== 200) {
        isRunning = false;
        throw failure(await readText(response, 1_000_000));
      }
      let columns: ResultColumn[] | undefined;
      let rows: unknown[][] = [];
      let [rest, trailer] = ['', ''];
      try {
        for await (const chunk of response.setEncoding('utf8')) {
          const lines = (rest + (chunk as string)).split('\n');
          rest = lines.pop() as string;
          for (const line of lines) {
            if (trailer || !isRow(line)) trailer += `${line}\n`;
            else rows.push(JSON.parse(line) as unknown[]);
          }
          if (trailer.length > 100_000) break;
          if (!columns && rows.length < 2) continue;
          if (!columns) {
            const [names, types] = rows.splice(0, 2) as [string[], string[]];
            columns = names.map((name, index) => columnOf(name, types[index] as string));
          }
          yield toFrame(columns, rows);
          rows = [];
        }
      } catch (error) {
        // ClickHouse hangs up after writing its error.
        if (!(trailer + rest).includes('Code: ')) throw error;
      }
      isRunning = false;
      if (trailer || rest || !columns) throw failure(trailer + rest);
    } finally {
      const body = `KILL QUERY WHERE query_id = '${id}' ASYNC`;
      if (isRunning) this.cancel({ ...request, path: '/', body });
    }
  }

  async listTables(
    { schema, search = '', limit, offset }: TableSearch,
    signal: AbortSignal,
  ): ReturnType<Session['listTables']> {
    const matching = `FROM system.tables WHERE positionCaseInsensitiveUTF8(name, ?) > 0
      AND database ${schema ? '= ?' : `IN (${DATABASES})`}`;
    const params = schema ? [search, schema] : [search];
    const total = await this.query({ sql: `SELECT count() ${matching}`, params }, signal);
    const sql = `SELECT database, name, engine ${matching} ORDER BY 1, 2 LIMIT ${limit} OFFSET ${offset}`;
    return {
      count: Number(firstColumn(total)[0]),
      tables: rowsOf(await this.query({ sql, params }, signal)).map(([database, name, engine]) => ({
        schema: String(database),
        name: String(name),
        type: String(engine).endsWith('View') ? 'view' : 'table',
      })),
    };
  }

  async listColumns(table: TableName, signal: AbortSignal): Promise<TableColumn[]> {
    const sql = `SELECT name, type FROM system.columns
      WHERE database = ? AND table = ? AND default_kind != 'EPHEMERAL' ORDER BY position`;
    const found = await this.query({ sql, params: [table.schema, table.name] }, signal);
    if (found.rowCount === 0) throw noSuchTable(table);
    return (rowsOf(found) as [string, string][]).map(([name, type]) => ({
      name,
      type,
      kind: columnOf(name, type).kind,
    }));
  }
}
