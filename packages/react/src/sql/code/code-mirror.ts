import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { Compartment } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import type { SqlEditorObserver } from '@porthole/client';
import { languageFor } from './language.ts';
import { look } from './look.ts';

interface MountOptions {
  label: string;
  placeholder: string;
  hasFocus: boolean;
}

/** The one edit that turns a text into another, so that undo and scrolling stay local. */
function editBetween(before: string, after: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head += 1;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** Keeps a CodeMirror and the observer in step, until the returned function is called. */
export function mountCodeMirror(
  host: HTMLElement,
  observer: SqlEditorObserver,
  options: MountOptions,
): () => void {
  // In a shadow root CodeMirror adopts its styles. In a document it adds a <style>, which a strict policy refuses.
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const language = new Compartment();
  const { sql, selection, connection } = observer.snapshot();
  let type = connection?.type;
  let isSyncing = false;

  function sync(work: () => void): void {
    if (isSyncing) return;
    isSyncing = true;
    try {
      work();
    } finally {
      isSyncing = false;
    }
  }

  function run(editor: EditorView): boolean {
    closeCompletion(editor);
    void observer.run();
    return true;
  }

  const view = new EditorView({
    root,
    parent: root,
    doc: sql,
    selection: { anchor: selection.from, head: selection.to },
    extensions: [
      // Tab only accepts a completion, so it never traps the keyboard.
      keymap.of([
        { key: 'Mod-Enter', run },
        { key: 'Ctrl-Enter', run },
        { key: 'Tab', run: acceptCompletion },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      language.of(languageFor(type, observer)),
      lineNumbers(),
      history(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ icons: false }),
      placeholder(options.placeholder),
      look,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': options.label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged || selectionSet)
          sync(() => observer.setSql(state.doc.toString(), state.selection.main));
      }),
    ],
  });
  if (options.hasFocus) view.focus();

  function follow(): void {
    const next = observer.snapshot();
    const { from, to } = next.selection;
    const [text, { main }] = [view.state.doc.toString(), view.state.selection];
    if (next.sql !== text || from !== main.from || to !== main.to)
      view.dispatch({
        changes: editBetween(text, next.sql),
        selection: { anchor: from, head: to },
        scrollIntoView: true,
      });
    if (next.connection?.type === type) return;
    type = next.connection?.type;
    view.dispatch({ effects: language.reconfigure(languageFor(type, observer)) });
  }

  const stops = [
    // A listener may answer typing with a change of its own, which is then taken up afterwards.
    observer.subscribe(() => (isSyncing ? queueMicrotask(() => sync(follow)) : sync(follow))),
    observer.on((event) => event.type === 'text-inserted' && view.focus()),
    () => view.destroy(),
  ];
  return () => stops.forEach((stop) => stop());
}
