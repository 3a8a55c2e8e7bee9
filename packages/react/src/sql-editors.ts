// A build entry of its own, so that a page with only a chart downloads no SQL editor.
export { SqlEditor, type SqlEditorProps } from './sql/sql-editor.tsx';
export {
  useSqlEditor,
  type UseSqlEditorOptions,
  type UseSqlEditorResult,
} from './sql/use-sql-editor.ts';
