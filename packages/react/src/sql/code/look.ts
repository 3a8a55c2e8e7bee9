import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const MUTED = 'var(--ph-text-muted)';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--ph-accent)' },
  { tag: tags.string, color: 'var(--ph-success)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--ph-warning)' },
  { tag: tags.comment, color: MUTED, fontStyle: 'italic' },
]);

const theme = EditorView.theme({
  '&': { height: '100%', color: 'var(--ph-text)', fontSize: 'var(--ph-font-size-sm)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--ph-font-mono)', lineHeight: '1.6', overflow: 'auto' },
  '.cm-content': { padding: 'var(--ph-space-3) 0', caretColor: 'var(--ph-text)' },
  '.cm-gutters': { border: 'none', background: 'none', color: MUTED },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '40px', padding: '0 10px' },
  '.cm-placeholder': { color: MUTED },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--ph-border)' },
  '.cm-tooltip': {
    padding: 'var(--ph-space-1)',
    border: '1px solid var(--ph-border)',
    borderRadius: 'var(--ph-radius)',
    background: 'var(--ph-surface)',
    boxShadow: 'var(--ph-shadow-lg)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxHeight: '16em',
    fontFamily: 'var(--ph-font-mono)',
    '& > li': {
      padding: 'var(--ph-space-1) var(--ph-space-2)',
      borderRadius: 'var(--ph-radius-sm)',
    },
    '& > li[aria-selected]': { background: 'var(--ph-accent-soft)', color: 'var(--ph-text)' },
  },
  '.cm-completionMatchedText': {
    color: 'var(--ph-accent)',
    textDecoration: 'none',
    fontWeight: '600',
  },
  '.cm-completionDetail': { float: 'right', marginLeft: '2em', color: MUTED, fontStyle: 'normal' },
});

/** Our theme variables reach into the shadow root, so one look serves light and dark. */
export const look: Extension = [theme, syntaxHighlighting(colours)];
