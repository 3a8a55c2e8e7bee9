import { useEffect, useState, type RefObject } from 'react';

/** In heights of the view. The gap between them keeps a row from flickering at the edge. */
const MOUNT_WITHIN = '100% 0px';
const UNMOUNT_BEYOND = '400% 0px';

/** A margin reaches past the edge only of the box that it is given for. */
function scrollerOf(element: Element): Element | Document {
  let node: Element | undefined = element;
  while (
    (node = node.assignedSlot ?? node.parentElement ?? (node.getRootNode() as ShadowRoot).host)
  ) {
    if (node === document.body) break;
    if (
      node.scrollHeight > node.clientHeight + 1 &&
      /auto|scroll/.test(getComputedStyle(node).overflowY)
    )
      return node;
  }
  return document;
}

/** A busy page is told at once that a row left and came back. Only its last entry is still true. */
function rowsThatAre(inside: boolean, entries: IntersectionObserverEntry[]): string[] {
  return [...new Map(entries.map((entry) => [entry.target, entry])).values()]
    .filter(({ isIntersecting }) => isIntersecting === inside)
    .map(({ target }) => (target as HTMLElement).dataset.row as string);
}

/** The ids of the rows of a grid that should be mounted. Two observers serve them all. */
export function useRowsNearView(
  grid: RefObject<HTMLElement | null>,
  rowIds: string[],
  first: string[],
): ReadonlySet<string> {
  const [near, setNear] = useState<ReadonlySet<string>>(() => new Set(first));
  const key = rowIds.join();
  useEffect(() => {
    if (!grid.current) return undefined;
    const root = scrollerOf(grid.current);
    const observe = (rootMargin: string, mounts: boolean): IntersectionObserver =>
      new IntersectionObserver(
        (entries) => {
          const ids = rowsThatAre(mounts, entries);
          setNear((before) => {
            if (ids.every((id) => before.has(id) === mounts)) return before;
            const next = new Set(before);
            for (const id of ids) next[mounts ? 'add' : 'delete'](id);
            return next;
          });
        },
        { root, rootMargin },
      );
    const observers = [observe(MOUNT_WITHIN, true), observe(UNMOUNT_BEYOND, false)];
    for (const row of grid.current.querySelectorAll(':scope > [data-row]')) {
      for (const observer of observers) observer.observe(row);
    }
    return () => observers.forEach((observer) => observer.disconnect());
  }, [grid, key]);
  return near;
}
