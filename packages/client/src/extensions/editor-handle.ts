import type { SqlEditor, SqlEditorState } from '@porthole/extension-kit';
import type { SqlEditorObserver } from '../sql/sql-editor-observer.ts';

/** The part of an editor that extensions are promised. */
export function editorHandle(observer: SqlEditorObserver): SqlEditor {
  const states = new WeakMap<object, SqlEditorState>();
  function getState(): SqlEditorState {
    const own = observer.snapshot();
    const { sql, selection, tables, result, connection: chosen, defaults } = own;
    const state = states.get(own) ?? {
      sql,
      selection,
      tables,
      result,
      isRunning: own.activity === 'running',
      connection: chosen && { id: chosen.id, name: chosen.name, type: chosen.type, ...defaults },
    };
    states.set(own, state);
    return state;
  }

  const { insertText, run, cancel, describeTable } = observer;
  return {
    getState,
    subscribe: (listener) =>
      observer.subscribe(() => {
        try {
          listener();
        } catch (error) {
          // It must not keep the editor's own listeners from hearing.
          console.error(error);
        }
      }),
    setSql: (sql) => observer.setSql(sql),
    insertText,
    run,
    cancel,
    describeTable,
  };
}
