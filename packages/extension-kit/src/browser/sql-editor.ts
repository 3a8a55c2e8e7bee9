import type { CatalogTable, SqlResult } from '@porthole/protocol';

export type SqlTable = CatalogTable;

export interface SqlEditorState {
  sql: string;
  /** Offsets into the text. They are equal for a cursor. */
  selection: { from: number; to: number };
  /** `type` is the connector's. `database` and `schema` are what the user chose within it. */
  connection:
    | { id: number; name: string; type: string; database?: string; schema?: string }
    | undefined;
  /** What the user may read. Undefined while they load. */
  tables: SqlTable[] | undefined;
  isRunning: boolean;
  /** The page of rows that is shown. */
  result: SqlResult | undefined;
}

/** One request for rows. `offset` is above 0 for a later page. */
interface Run {
  sql: string;
  connectionId: number;
  offset: number;
}

/** Each `run-started` is followed by one of the other three `run-` events. */
export type SqlEditorEvent =
  | { type: 'text-changed'; sql: string }
  | { type: 'run-started' | 'run-cancelled'; run: Run }
  | { type: 'run-finished'; run: Run; result: SqlResult }
  | { type: 'run-failed'; run: Run; error: Error };

/** One of the page's SQL editors. `subscribe` and `getState` suit `useSyncExternalStore`. */
export interface SqlEditor {
  getState: () => SqlEditorState;
  /** Tells of each change of state, until the returned function is called. */
  subscribe: (listener: () => void) => () => void;
  setSql: (sql: string) => void;
  /** Replaces the selection. */
  insertText: (text: string) => void;
  /** Runs the selection, or else all the text. A failure is shown and told as an event. */
  run: () => Promise<void>;
  cancel: () => void;
  /** Gives one of `tables` with its columns, which the list may have left out. */
  describeTable: (table: SqlTable) => Promise<SqlTable>;
}
