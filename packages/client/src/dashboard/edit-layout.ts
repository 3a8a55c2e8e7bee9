import type { DashboardItem, DashboardRow } from '@porthole/protocol';

// Each edit takes a tab's rows and gives new ones. A row never holds more than the grid, nor nothing.

const COLUMNS = 12;
const MIN_WIDTH = 2;
const MIN_HEIGHT = 40;
const MAX_HEIGHT = 1600;

/** Where an item goes: among the items of a row, or on a row of its own before row `row`. */
export interface Place {
  row: number;
  index: number | 'own-row';
}

const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);
const widthOf = (items: DashboardItem[]): number =>
  items.reduce((sum, { width }) => sum + width, 0);

export function newId(kind: string): string {
  return `${kind}-${Math.random().toString(36).slice(2, 10)}`;
}

export function placeOf(rows: DashboardRow[], id: string): { row: number; index: number } {
  const row = rows.findIndex(({ items }) => items.some((item) => item.id === id));
  return { row, index: rows[row]?.items.findIndex((item) => item.id === id) ?? -1 };
}

/** Narrows the widest items until the row fits, sparing one for as long as it can. */
function fitted(items: DashboardItem[], spared?: string): DashboardItem[] {
  const next = items.map((item) => ({ ...item }));
  while (widthOf(next) > COLUMNS) {
    const others = next.filter(({ id, width }) => id !== spared && width > MIN_WIDTH);
    (others.length > 0 ? others : next).reduce((widest, item) =>
      item.width > widest.width ? item : widest,
    ).width -= 1;
  }
  return next;
}

export function removeItem(rows: DashboardRow[], id: string): DashboardRow[] {
  return rows
    .map((row) => ({ ...row, items: row.items.filter((item) => item.id !== id) }))
    .filter(({ items }) => items.length > 0);
}

export function changeItem(rows: DashboardRow[], changed: DashboardItem): DashboardRow[] {
  return rows.map((row) => ({
    ...row,
    items: row.items.map((item) => (item.id === changed.id ? changed : item)),
  }));
}

/** Beside the last item if there is room in a row of about its height, and otherwise below. */
export function addItem(rows: DashboardRow[], item: DashboardItem, height: number): DashboardRow[] {
  const last = rows.at(-1);
  const fits =
    last && widthOf(last.items) + item.width <= COLUMNS && Math.abs(last.height - height) <= 100;
  return fits
    ? rows.with(-1, { ...last, items: [...last.items, item] })
    : [...rows, { id: newId('row'), height, items: [item] }];
}

/** `to` counts rows and items as they are before the move. */
export function moveItem(rows: DashboardRow[], id: string, to: Place): DashboardRow[] {
  const from = placeOf(rows, id);
  const source = rows[from.row];
  const item = source?.items[from.index];
  if (!item) return rows;
  const next = rows.map((row) => ({ ...row, items: row.items.filter((one) => one !== item) }));
  const target = next[to.row];
  if (to.index === 'own-row' || !target || target.items.length >= COLUMNS / MIN_WIDTH) {
    next.splice(to.row, 0, {
      id: source.items.length === 1 ? source.id : newId('row'),
      height: source.height,
      items: [item],
    });
  } else {
    const index = to.row === from.row && to.index > from.index ? to.index - 1 : to.index;
    target.items = fitted(target.items.toSpliced(index, 0, item));
  }
  return next.filter(({ items }) => items.length > 0);
}

/** One arrow key's move. Up and down go by turns through a row of its own and the next row. */
export function stepItem(
  rows: DashboardRow[],
  id: string,
  direction: 'back' | 'forward' | 'up' | 'down',
): DashboardRow[] {
  const { row, index } = placeOf(rows, id);
  if (direction === 'back') return moveItem(rows, id, { row, index: Math.max(0, index - 1) });
  if (direction === 'forward') return moveItem(rows, id, { row, index: index + 2 });
  const step = direction === 'up' ? -1 : 1;
  if (rows[row]?.items.length !== 1)
    return moveItem(rows, id, { row: row + Math.max(step, 0), index: 'own-row' });
  const neighbour = rows[row + step];
  if (!neighbour) return rows;
  const isFull = neighbour.items.length >= COLUMNS / MIN_WIDTH;
  return moveItem(
    rows,
    id,
    isFull
      ? { row: row + (step > 0 ? 2 : -1), index: 'own-row' }
      : { row: row + step, index: neighbour.items.length },
  );
}

/** A wider item takes its room from its neighbours. The height is its whole row's. */
export function resizeItem(
  rows: DashboardRow[],
  id: string,
  size: { width: number; height: number },
): DashboardRow[] {
  return rows.map((row) => {
    if (!row.items.some((item) => item.id === id)) return row;
    const width = clamp(Math.round(size.width), MIN_WIDTH, COLUMNS);
    const items = row.items.map((item) => (item.id === id ? { ...item, width } : item));
    return {
      ...row,
      height: clamp(Math.round(size.height), MIN_HEIGHT, MAX_HEIGHT),
      items: fitted(items, id),
    };
  });
}
