import { useLayoutEffect, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { keepFocus } from '../typing.ts';

const GAP = 4;
const WANTED_HEIGHT = 300;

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
    // The anchor also moves when text above it changes, for which there is no event.
    let frame = 0;
    const follow = (): void => {
      if (anchor.current) place(popup, anchor.current);
      frame = requestAnimationFrame(follow);
    };
    follow();
    return () => cancelAnimationFrame(frame);
  }, [anchor]);

  return (
    <div ref={element} className="ph-popup" onMouseDown={keepFocus}>
      {children}
    </div>
  );
}
