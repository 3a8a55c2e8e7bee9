import type { SqlEditor, SqlEditorEvent, SqlEditorState } from '../browser/sql-editor.ts';
import type { Data } from '../server/api.ts';

export interface TestEditor extends SqlEditor {
  /** Changes the state as the user would, such as the selection or the connection. */
  setState: (change: Partial<SqlEditorState>) => void;
}

export function createEditor(
  runSql: Data['sql'],
  emit: (event: SqlEditorEvent) => Promise<void>,
): TestEditor {
  const listeners = new Set<() => void>();
  let cancelRun: (() => void) | undefined;
  let state: SqlEditorState = {
    sql: '',
    selection: { from: 0, to: 0 },
    connection: { id: 1, name: 'Test', type: 'duckdb' },
    tables: [],
    isRunning: false,
    result: undefined,
  };

  function setState(change: Partial<SqlEditorState>): void {
    const before = state.sql;
    state = { ...state, ...change };
    for (const listener of listeners) listener();
    if (state.sql !== before) void emit({ type: 'text-changed', sql: state.sql });
  }

  function replace(from: number, to: number, text: string): void {
    const end = from + text.length;
    const sql = state.sql.slice(0, from) + text + state.sql.slice(to);
    setState({ sql, selection: { from: end, to: end } });
  }

  return {
    setState,
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    setSql: (sql) => replace(0, state.sql.length, sql),
    insertText: (text) => replace(state.selection.from, state.selection.to, text),
    async run() {
      const { connection, selection } = state;
      if (!connection) return;
      const sql = state.sql.slice(selection.from, selection.to) || state.sql;
      const run = { sql, connectionId: connection.id, offset: 0 };
      const cancelled = new Promise<SqlEditorEvent>((resolve) => {
        cancelRun = () => resolve({ type: 'run-cancelled', run });
      });
      setState({ isRunning: true });
      await emit({ type: 'run-started', run });
      const request = { connection_id: connection.id, sql } as Parameters<Data['sql']>[0];
      const end = await Promise.race([
        cancelled,
        runSql(request).then(
          (result): SqlEditorEvent => ({ type: 'run-finished', run, result }),
          (error: Error): SqlEditorEvent => ({ type: 'run-failed', run, error }),
        ),
      ]);
      setState({ isRunning: false, result: end.type === 'run-finished' ? end.result : undefined });
      await emit(end);
    },
    cancel: () => cancelRun?.(),
    describeTable: (table) => Promise.resolve(table),
  };
}
