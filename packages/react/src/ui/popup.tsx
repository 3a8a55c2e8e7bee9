import { useLayoutEffect, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';

const GAP = 4;
const WANTED_HEIGHT = 300;
const PANEL_HEIGHT = 420;
const CHECK_EVERY_MS = 150;

function place(
  popup: HTMLElement,
  anchor: HTMLElement,
  own: { width?: number | undefined; align?: 'start' | undefined },
): void {
  const { top, bottom, ...box } = anchor.getBoundingClientRect().toJSON() as DOMRect;
  const { clientHeight, clientWidth } = document.documentElement;
  const width = own.width ?? box.width;
  const aligned =
    anchor.matches(':dir(rtl)') !== (own.align === 'start') ? box.left : box.right - width;
  const left = own.width ? Math.max(GAP, Math.min(aligned, clientWidth - width - GAP)) : box.left;
  const height = Math.min(window.innerHeight, clientHeight || Infinity);
  const below = height - bottom;
  const opensUp = below < WANTED_HEIGHT && top > below;
  // Through the CSSOM, which `style-src 'self'` allows.
  Object.assign(popup.style, {
    left: `${left}px`,
    width: `${width}px`,
    top: opensUp ? 'auto' : `${bottom + GAP}px`,
    bottom: opensUp ? `${height - top + GAP}px` : 'auto',
    maxHeight: `${Math.min(own.width ? PANEL_HEIGHT : WANTED_HEIGHT, (opensUp ? top : below) - 3 * GAP)}px`,
  });
}

/** In the top layer, so that no scrolling box or dialog of the host cuts it off. */
export function Popup(props: {
  anchor: RefObject<HTMLElement | null>;
  /** In pixels. Default: the anchor's. */
  width?: number;
  /** Which edge it shares with the anchor. Default: the end. */
  align?: 'start';
  /** Otherwise a press inside leaves the focus where it is. */
  takesFocus?: boolean;
  children: ReactNode;
}): ReactElement {
  const { anchor, width, align, takesFocus, children } = props;
  const element = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const popup = element.current;
    if (!popup) return undefined;
    popup.popover = 'manual';
    popup.showPopover?.();
    const follow = (): void => {
      if (anchor.current) place(popup, anchor.current, { width, align });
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
  }, [anchor, width, align]);

  return (
    <div
      ref={element}
      className="ph-popup"
      onMouseDown={(event) => takesFocus || event.preventDefault()}
    >
      {children}
    </div>
  );
}
