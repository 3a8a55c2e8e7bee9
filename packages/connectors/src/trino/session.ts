import type { Frame, Statement } from '@porthole/query';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Session, TableColumn, TableName, TableSearch } from '../contract/session.ts';
import type { HttpLink } from '../http/http-link.ts';
import { HttpSession, toFrame, type ResultColumn } from '../http/http-session.ts';
import { firstColumn, noSuchTable, rowsOf } from '../shared/catalog.ts';
import { withValues } from './dialect.ts';
import { headersOf, type TrinoSettings } from './headers.ts';
import { fetchPage, nextPath, type Page } from './pages.ts';
import { columnOf } from './types.ts';

export class TrinoSession extends HttpSession {
  readonly #headers: Record<string, string>;
  readonly #hasCatalog: boolean;

  constructor(link: HttpLink, settings: TrinoSettings) {
    super(link, 'Trino');
    this.#hasCatalog = Boolean(settings.database);
    this.#headers = headersOf(settings);
  }

  protected async *batches(statement: Statement, signal: AbortSignal): AsyncIterable<Frame> {
    const sql = withValues(statement);
    const pages = statement.isTypedByUser
      ? this.#readOnlyPages(sql, signal)
      : this.#pages(sql, signal);
    let columns: ResultColumn[] | undefined;
    for await (const page of pages) {
      if (page.error) {
        const code =
          page.error.errorName === 'PERMISSION_DENIED' ? 'permission_denied' : 'query_failed';
        throw new ConnectorError(code, `Trino says: ${page.error.message}`);
      }
      columns ??= page.columns?.map(columnOf);
      if (page.data || !page.nextUri) yield toFrame(columns ?? [], page.data ?? []);
    }
  }

  async listTables(
    { schema, search = '', limit, offset }: TableSearch,
    signal: AbortSignal,
  ): ReturnType<Session['listTables']> {
    this.#requireCatalog();
    const matching = `FROM information_schema.tables
      WHERE table_schema ${schema ? '=' : '<>'} ? AND strpos(lower(table_name), lower(?)) > 0`;
    const params = [schema?.toLowerCase() || 'information_schema', search];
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
    // Trino's names ignore case, and its catalog has them in lower case.
    const params = [table.schema.toLowerCase(), table.name.toLowerCase()];
    const found = await this.query({ sql, params }, signal);
    if (found.rowCount === 0) throw noSuchTable(table);
    return (rowsOf(found) as [string, string][]).map(([name, type]) => ({
      name,
      type,
      kind: columnOf({ name, type }).kind,
    }));
  }

  async *#pages(sql: string, signal: AbortSignal, transaction?: string): AsyncIterable<Page> {
    const headers = {
      ...this.#headers,
      ...(transaction && { 'x-trino-transaction-id': transaction }),
    };
    let path: string | undefined;
    try {
      let page = await fetchPage(
        this.link,
        { method: 'POST', path: '/v1/statement', headers, body: sql },
        signal,
      );
      for (;;) {
        path = nextPath(page);
        yield page;
        if (!path) return;
        page = await fetchPage(this.link, { method: 'GET', path, headers }, signal);
      }
    } finally {
      if (path) this.cancel({ method: 'DELETE', path, headers });
    }
  }

  /** Trino has no read-only session, and its transaction costs two more statements. */
  async *#readOnlyPages(sql: string, signal: AbortSignal): AsyncIterable<Page> {
    const transaction = await this.#control('START TRANSACTION READ ONLY', signal, 'NONE');
    try {
      for await (const page of this.#pages(sql, signal, transaction)) {
        // A gateway may send each statement to another cluster.
        if (page.error?.errorName === 'UNKNOWN_TRANSACTION') return yield* this.#pages(sql, signal);
        yield page;
      }
    } finally {
      if (transaction) this.cleanUp((stop) => this.#control('ROLLBACK', stop, transaction));
    }
  }

  /** Runs a statement that has no rows, and gives the transaction that it started, if any. */
  async #control(
    sql: string,
    signal: AbortSignal,
    transaction: string,
  ): Promise<string | undefined> {
    let started: string | undefined;
    for await (const page of this.#pages(sql, signal, transaction))
      started ??= page.startedTransaction;
    return started;
  }

  #requireCatalog(): void {
    if (this.#hasCatalog) return;
    throw new ConnectorError('invalid_configuration', 'Choose a catalog.', { field: 'database' });
  }
}
