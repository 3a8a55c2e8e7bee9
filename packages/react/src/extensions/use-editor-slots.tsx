import type { SqlEditorObserver } from '@porthole/client';
import { editorHandle } from '@porthole/client/extensions';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { SqlEditorSlots } from '../sql/sql-editor.tsx';
import { TabSet, type Tab } from '../sql/tab-set.tsx';
import { useStrings } from '../strings/index.ts';
import { builtInExtensions } from './built-in/index.ts';
import { ExtensionView } from './extension-part.tsx';
import { ExtensionPlace } from './places.tsx';
import { extensionStrings } from './strings.ts';
import { useEvent, useHost, useViews, type DeclaredView } from './use-host.ts';

/** Fills an editor's places from the built-in extensions, and from installed ones where the page opts in. */
export function useEditorSlots(observer: SqlEditorObserver): SqlEditorSlots {
  const { host } = useHost();
  const strings = useStrings(extensionStrings);
  const editor = useMemo(() => editorHandle(observer), [observer]);
  // `when` clauses read the state.
  useSyncExternalStore(editor.subscribe, editor.getState, editor.getState);
  useEffect(() => host.provide('built-in', builtInExtensions), [host]);
  useEvent('onLanguage:sql');
  useEffect(
    () =>
      observer.on((event) => {
        const { type } = event;
        if (type !== 'error' && type !== 'text-inserted' && type !== 'dataset-saved')
          host.tellOfEditor(event, editor);
      }),
    [host, observer, editor],
  );

  const target = { editor };
  const tabOf = (view: DeclaredView): Tab => ({
    id: view.key,
    title: view.title,
    content: <ExtensionView view={view} target={target} />,
  });
  const [chosen, choose] = useState('');
  const side = useViews('sqlEditor.side', target).map(tabOf);
  return {
    side: (
      <TabSet label={strings['extensions.panels']} tabs={side} chosen={chosen} onChoose={choose} />
    ),
    tabs: useViews('sqlEditor.bottom', target).map(tabOf),
    status: useViews('sqlEditor.statusBar', target).map((view) => (
      <ExtensionView key={view.key} view={view} target={target} isInline />
    )),
    toolbar: <ExtensionPlace name="sqlEditor" editor={editor} />,
  };
}
