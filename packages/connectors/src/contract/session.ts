import type { TableSummary } from '@porthole/protocol';
import type { ColumnKind, Frame, Statement } from '@porthole/query';

export interface TableName {
  schema: string;
  name: string;
}

export interface TableColumn {
  name: string;
  /** The warehouse's own name for the type. */
  type: string;
  kind: ColumnKind;
}

export interface TableSearch {
  /** Absent: every schema that is not the warehouse's own. */
  schema?: string;
  /** Part of a name, in any case, with no wildcards. */
  search?: string;
  limit: number;
  offset: number;
}

/**
 * One sign-in to a warehouse, in UTC and read-only where the engine allows. Methods may be called
 * while others are running. They fail with a `ConnectorError`, and an aborted signal stops the
 * work in the warehouse too.
 */
export interface Session {
  query(statement: Statement, signal: AbortSignal): Promise<Frame>;
  /**
   * The rows in batches, with bounded memory: at least one batch, perhaps empty. Leaving early stops
   * the query. Other calls may have to wait until it ends. Without it, exports use `query`.
   * With `isBackground`, nobody waits for the rows, so other queries may come first.
   */
  stream?(
    statement: Statement,
    signal: AbortSignal,
    options?: { isBackground: boolean },
  ): AsyncIterable<Frame>;
  /** One page, sorted by schema and name, and how many match in all. */
  listTables(
    search: TableSearch,
    signal: AbortSignal,
  ): Promise<{ count: number; tables: TableSummary[] }>;
  /** Fails with `not_found` when there is no such table. */
  listColumns(table: TableName, signal: AbortSignal): Promise<TableColumn[]>;
  /** False once the sign-in is known to be lost. Makes no round trip. */
  isOpen(): boolean;
  close(): Promise<void>;
}
