import { useLayoutEffect, useState, type RefObject } from 'react';

/** Up to this many rows are all in the page, so that they print and can be searched. */
const ALL_UP_TO = 60;
const MARGIN_ROWS = 12;
const USUAL_ROW_PIXELS = 34;

export interface VisibleRows {
  start: number;
  end: number;
  /** The pixels that the rows before and after would take. */
  before: number;
  after: number;
}

/** Which rows of a table to draw. All rows are as high as the first. */
export function useVisibleRows(
  scroller: RefObject<HTMLElement | null>,
  count: number,
): VisibleRows {
  const [view, setView] = useState({ first: 0, shown: 30, rowPixels: USUAL_ROW_PIXELS });
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box || count <= ALL_UP_TO) return undefined;
    const measure = (): void => {
      const rowPixels =
        box.querySelector('tbody [aria-rowindex]')?.getBoundingClientRect().height ||
        USUAL_ROW_PIXELS;
      // In steps, so that most scroll events change nothing.
      const next = {
        first: Math.floor(box.scrollTop / rowPixels / 4) * 4,
        shown: Math.ceil(box.clientHeight / rowPixels),
        rowPixels,
      };
      setView((last) =>
        last.first === next.first &&
        last.shown === next.shown &&
        Math.abs(last.rowPixels - rowPixels) < 0.1
          ? last
          : next,
      );
    };
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    box.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      box.removeEventListener('scroll', measure);
    };
  }, [scroller, count]);

  if (count <= ALL_UP_TO) return { start: 0, end: count, before: 0, after: 0 };
  const end = Math.min(count, view.first + view.shown + MARGIN_ROWS);
  const start = Math.max(0, end - view.shown - 2 * MARGIN_ROWS);
  return { start, end, before: start * view.rowPixels, after: (count - end) * view.rowPixels };
}
