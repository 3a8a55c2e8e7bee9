export type { ExtensionContext } from './browser/context.ts';
export type { ChartProps, FieldProps, Target } from './browser/contributions.ts';
export type { SqlEditor, SqlEditorEvent, SqlEditorState, SqlTable } from './browser/sql-editor.ts';
export type { Disposable, User } from './common.ts';
