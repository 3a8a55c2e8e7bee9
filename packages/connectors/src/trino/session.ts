import { setTimeout as sleep } from 'node:timers/promises';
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
import { withValues } from './dialect.ts';
import { columnOf, parseExactly } from './types.ts';

export type TrinoSettings = HttpSettings & { database?: string | undefined };

interface Page {
  id?: string;
  nextUri?: string;
  columns?: { name: string; type: string }[];
  data?: unknown[][];
  error?: { message: string; errorName: string };
}

const MAX_PAGE_CHARACTERS = 200_000_000;
const BUSY_STATUSES = [429, 502, 503, 504];
const BUSY_RETRIES = 5;

export class TrinoSession extends HttpSession {
  readonly #headers: Record<string, string>;
  readonly #hasCatalog: boolean;

  constructor(link: HttpLink, { auth, database }: TrinoSettings) {
    super(link, 'Trino');
    this.#hasCatalog = Boolean(database);
    this.#headers = {
      'x-trino-source': 'porthole',
      'x-trino-time-zone': 'UTC',
      'x-trino-client-capabilities': 'PARAMETRIC_DATETIME',
      ...(database && { 'x-trino-catalog': database }),
      ...(auth.password
        ? { authorization: basicAuthorization(auth) }
        : { 'x-trino-user': auth.username }),
    };
  }

  protected async *batches(statement: Statement, signal: AbortSignal): AsyncIterable<Frame> {
    let next: string | undefined;
    let columns: ResultColumn[] | undefined;
    try {
      let page = await this.#fetch('/v1/statement', signal, withValues(statement));
      for (;;) {
        // Only the path is taken, so that credentials go to the configured server alone.
        const url = page.nextUri ? new URL(page.nextUri) : undefined;
        next = url && url.pathname + url.search;
        if (page.error) {
          const code =
            page.error.errorName === 'PERMISSION_DENIED' ? 'permission_denied' : 'query_failed';
          throw new ConnectorError(code, `Trino says: ${page.error.message}`);
        }
        columns ??= page.columns?.map(columnOf);
        if (page.data || !next) yield toFrame(columns ?? [], page.data ?? []);
        if (!next) return;
        page = await this.#fetch(next, signal);
      }
    } finally {
      if (next) this.cancel({ method: 'DELETE', path: next, headers: this.#headers });
    }
  }

  async listTables(
    { schema, search = '', limit, offset }: TableSearch,
    signal: AbortSignal,
  ): ReturnType<Session['listTables']> {
    this.#requireCatalog();
    const matching = `FROM information_schema.tables
      WHERE table_schema ${schema ? '=' : '<>'} ? AND strpos(lower(table_name), lower(?)) > 0`;
    const params = [schema || 'information_schema', search];
    const total = await this.query({ sql: `SELECT count(*) ${matching}`, params }, signal);
    const sql = `SELECT table_schema, table_name, table_type ${matching} ORDER BY 1, 2 OFFSET ${offset} LIMIT ${limit}`;
    return {
      count: Number(firstColumn(total)[0]),
      tables: rowsOf(await this.query({ sql, params }, signal)).map(([within, name, type]) => ({
        schema: String(within),
        name: String(name),
        type: type === 'VIEW' ? 'view' : 'table',
      })),
    };
  }

  async listColumns(table: TableName, signal: AbortSignal): Promise<TableColumn[]> {
    this.#requireCatalog();
    const sql = `SELECT column_name, data_type FROM information_schema.columns
      WHERE table_schema = ? AND table_name = ? ORDER BY ordinal_position`;
    const found = await this.query({ sql, params: [table.schema, table.name] }, signal);
    if (found.rowCount === 0) throw noSuchTable(table);
    return (rowsOf(found) as [string, string][]).map(([name, type]) => ({
      name,
      type,
      kind: columnOf({ name, type }).kind,
    }));
  }

  async #fetch(path: string, signal: AbortSignal, body?: string): Promise<Page> {
    const method = body === undefined ? 'GET' : 'POST';
    for (let attempt = 0; ; attempt += 1) {
      const response = await this.link.send({ method, path, body, headers: this.#headers }, signal);
      const text = await readText(response, MAX_PAGE_CHARACTERS);
      const status = response.statusCode ?? 0;
      if (status === 401) {
        const message = 'The username or password is wrong.';
        throw new ConnectorError('credentials_refused', message, { field: 'auth.password' });
      }
      if (status === 200) {
        const page = parseExactly(text) as Page;
        if (page.id) return page;
      }
      if (!BUSY_STATUSES.includes(status) || attempt === BUSY_RETRIES) {
        const message = `The server answered HTTP ${status}, with no Trino result. Give the coordinator's own address.`;
        throw new ConnectorError(status === 403 ? 'permission_denied' : 'unreachable', message, {
          field: 'host',
        });
      }
      await sleep(50 * 2 ** attempt, undefined, { signal });
    }
  }

  #requireCatalog(): void {
    if (this.#hasCatalog) return;
    throw new ConnectorError('invalid_configuration', 'Choose a catalog.', { field: 'database' });
  }
}
