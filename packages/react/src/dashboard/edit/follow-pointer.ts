import type { Place } from '@porthole/client';
import type { PointerEvent as ReactPointerEvent } from 'react';

/** Reports a drag from its first press. Escape, or the browser taking over, abandons it. */
export function followPointer(
  press: ReactPointerEvent<HTMLElement>,
  drag: { onMove: (event: PointerEvent) => void; onEnd: (isKept: boolean) => void },
): void {
  if (press.button !== 0) return;
  const stop = new AbortController();
  const options = { signal: stop.signal };
  const end = (isKept: boolean): void => {
    stop.abort();
    drag.onEnd(isKept);
  };
  window.addEventListener('pointermove', drag.onMove, options);
  window.addEventListener('pointerup', () => end(true), options);
  window.addEventListener('pointercancel', () => end(false), options);
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), options);
}

/** How close to a row's edge means "between rows". */
const EDGE_PIXELS = 24;

/** Where an item would land, and the element and side at which to show that. */
export function dropPlace(
  grid: Element,
  { clientX, clientY }: PointerEvent,
): { place: Place; at: HTMLElement; side: string } {
  const rows = [...grid.querySelectorAll<HTMLElement>(':scope > .ph-row')];
  const row = rows.findIndex(
    (one) =>
      clientY < one.getBoundingClientRect().bottom - Math.min(EDGE_PIXELS, one.offsetHeight / 4),
  );
  const element = rows.at(row) as HTMLElement;
  if (row < 0) return { place: { row: rows.length, index: 'own-row' }, at: element, side: 'below' };
  if (
    clientY <
    element.getBoundingClientRect().top + Math.min(EDGE_PIXELS, element.offsetHeight / 4)
  ) {
    return { place: { row, index: 'own-row' }, at: element, side: 'above' };
  }
  const cells = [...element.children] as HTMLElement[];
  const sign = grid.matches(':dir(rtl)') ? -1 : 1;
  const index = cells.findIndex((cell) => {
    const { left, width, bottom } = cell.getBoundingClientRect();
    return clientY < bottom && sign * clientX < sign * (left + width / 2);
  });
  return {
    place: { row, index: index < 0 ? cells.length : index },
    at: cells.at(index) as HTMLElement,
    side: index < 0 ? 'after' : 'before',
  };
}
