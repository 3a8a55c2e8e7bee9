import { isShortcut, type ExtensionHost } from '@porthole/client/extensions';
import { useEffect } from 'react';
import { useStrings } from '../../strings/index.ts';
import { extensionStrings } from '../strings.ts';
import { commandsFor, isMac } from './commands.ts';
import { targetAt, type Runtime } from './context.ts';

const PALETTE = 'Mod+K';

function isTyping({ ctrlKey, metaKey, altKey, key }: KeyboardEvent, at: unknown): boolean {
  if (ctrlKey || metaKey || altKey || /^F\d/.test(key) || !(at instanceof HTMLElement))
    return false;
  return at.isContentEditable || at.matches('input, textarea, select');
}

/** Shortcuts and right clicks. They are heard last, so that the page and its widgets keep their own. */
export function usePageEvents(host: ExtensionHost, runtime: Runtime): void {
  const strings = useStrings(extensionStrings);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const path = event.composedPath();
      // Autofill sends events without a key.
      if (event.defaultPrevented || event.repeat || !event.key || isTyping(event, path[0])) return;
      const commands = commandsFor(host, targetAt(runtime, path), strings);
      const chosen = commands.find(
        ({ shortcut }) => shortcut && isShortcut(shortcut, event, isMac()),
      );
      if (commands.length > 0 && isShortcut(PALETTE, event, isMac())) runtime.openPalette(path);
      else if (chosen) chosen.run();
      else return;
      event.preventDefault();
    }

    function onContextMenu(event: MouseEvent): void {
      // Shift keeps the browser's menu within reach, for copying and pasting.
      if (event.defaultPrevented || event.shiftKey) return;
      for (const node of event.composedPath()) {
        if (node instanceof HTMLDialogElement) return;
        if (runtime.surfaces.get(node)?.current.openMenu(event.clientX, event.clientY))
          return event.preventDefault();
      }
    }

    const stop = new AbortController();
    window.addEventListener('keydown', onKeyDown, { signal: stop.signal });
    window.addEventListener('contextmenu', onContextMenu, { signal: stop.signal });
    return () => stop.abort();
  }, [host, runtime, strings]);
}

/** Fires `*` at once, and `onStartupFinished` when the page is first idle. */
export function useStartupEvents(host: ExtensionHost): void {
  useEffect(() => {
    const releases = [host.hold('*')];
    let isMounted = true;
    function finish(): void {
      if (isMounted) releases.push(host.hold('onStartupFinished'));
    }
    if (typeof requestIdleCallback === 'function') requestIdleCallback(finish, { timeout: 3000 });
    else setTimeout(finish, 500);
    return () => {
      isMounted = false;
      for (const release of releases) release();
    };
  }, [host]);
}
