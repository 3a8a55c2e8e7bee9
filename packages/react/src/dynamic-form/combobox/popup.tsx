import { useLayoutEffect, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { keepFocus } from '../typing.ts';

const GAP = 4;
const WANTED_HEIGHT = 300;
const CHECK_EVERY_MS = 150;

function place(popup: HTMLElement, anchor: HTMLElement): void {
  const { top, bottom, left, width } = anchor.getBoundingClientRect();
  const { clientHeight } = document.documentElement;
  const height = Math.min(window.innerHeight, clientHeight || Infinity);
  const below = height - bottom;
  const opensUp = below < WANTED_HEIGHT && top > below;
  // Through the CSSOM, which `style-src 'self'` allows.
  Object.assign(popup.style, {
    left: `${left}px`,
    width: `${width}px`,
    top: opensUp ? 'auto' : `${bottom + GAP}px`,
    bottom: opensUp ? `${height - top + GAP}px` : 'auto',
    maxHeight: `${Math.min(WANTED_HEIGHT, (opensUp ? top : below) - 3 * GAP)}px`,
  });
}

/** In the top layer, so that no scrolling box or dialog of the host cuts it off. */
export function Popup(props: {
  anchor: RefObject<HTMLElement | null>;
  children: ReactNode;
}): ReactElement {
  const { anchor, children } = props;
  const element = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const popup = element.current;
    if (!popup) return undefined;
    popup.popover = 'manual';
    popup.showPopover?.();
    const follow = (): void => {
      if (anchor.current) place(popup, anchor.current);
    };
    follow();
    // The anchor also moves when text above it changes, for which there is no event. A check on
    // every frame would make each key wait for the next one.
    const checks = setInterval(follow, CHECK_EVERY_MS);
    const stop = new AbortController();
    const options = { capture: true, passive: true, signal: stop.signal };
    window.addEventListener('resize', follow, options);
    // Scrolling inside a shadow root does not reach the window.
    for (const target of [window, popup.getRootNode()])
      target.addEventListener('scroll', follow, options);
    return () => {
      clearInterval(checks);
      stop.abort();
    };
  }, [anchor]);

  return (
    <div ref={element} className="ph-popup" onMouseDown={keepFocus}>
      {children}
    </div>
  );
}
