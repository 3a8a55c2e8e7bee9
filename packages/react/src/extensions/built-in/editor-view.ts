import type { SqlEditor, SqlEditorState } from '@porthole/extension-kit';
import { useSyncExternalStore } from 'react';

export interface EditorViewProps {
  editor: SqlEditor;
  locale: string | undefined;
}

/** One part of the state, so that a view that does not read the text is not drawn for each key. */
export function useEditorState<Part>(
  editor: SqlEditor,
  select: (state: SqlEditorState) => Part,
): Part {
  return useSyncExternalStore(editor.subscribe, () => select(editor.getState()));
}
