import type { MouseEvent } from 'react';

/**
 * A link within the console unloads nothing, so the browser would not ask. Widgets object to
 * `beforeunload` while they hold unsaved work, and this puts the same question to them.
 */
export function guardUnsaved(event: MouseEvent): void {
  const link = (event.target as Element).closest('a[href^="/"]:not([target], [download])');
  if (!link || event.metaKey || event.ctrlKey || event.shiftKey) return;
  const mayLeave = window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  if (!mayLeave && !window.confirm('Leave without saving your changes?')) event.preventDefault();
}
