import type { DashboardFilter, DashboardFilterValue, QueryFilter } from '@porthole/protocol';

/** All that a viewer has chosen. It is plain JSON, so a host can keep it in a URL and restore it. */
export interface DashboardState {
  /** A tab's id. Default: the first. */
  tab?: string | undefined;
  /** By filter id. An absent filter has its default, and a null one is cleared. */
  filters?: Record<string, DashboardFilterValue> | undefined;
  /** The points that were clicked, by the id of their chart's item. */
  selections?:
    | Record<string, { values: Record<string, unknown>; filters: QueryFilter[] }>
    | undefined;
}

/** Null when it filters nothing. A restored value of the wrong shape counts as one value, or as none. */
export function filterValue(
  filter: DashboardFilter,
  { filters }: DashboardState,
): DashboardFilterValue {
  const value =
    filters && Object.hasOwn(filters, filter.id) ? filters[filter.id] : filter.default_value;
  if (filter.type.startsWith('time')) return (typeof value === 'string' && value) || null;
  const list = value == null ? [] : [value].flat();
  return list.some((one) => filter.type === 'select' || one !== null) ? list : null;
}

/** Sets a filter, and clears those that depend on it, down the whole chain. */
export function withFilterValue(
  state: DashboardState,
  filters: DashboardFilter[],
  id: string,
  value: DashboardFilterValue,
): DashboardState {
  const changed = new Set([id]);
  for (const parent of changed) {
    for (const filter of filters) if (filter.depends_on?.includes(parent)) changed.add(filter.id);
  }
  const values = Object.fromEntries([...changed].map((one) => [one, one === id ? value : null]));
  return { ...state, filters: { ...state.filters, ...values } };
}

/** Choosing the same point again clears it. */
export function withSelection(
  state: DashboardState,
  itemId: string,
  selection: NonNullable<DashboardState['selections']>[string] | undefined,
): DashboardState {
  const { [itemId]: before, ...others } = state.selections ?? {};
  const isCleared =
    !selection || JSON.stringify(before?.values) === JSON.stringify(selection.values);
  return { ...state, selections: isCleared ? others : { ...others, [itemId]: selection } };
}
