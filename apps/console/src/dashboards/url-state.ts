import type { DashboardState } from '@porthole/react';
import { isRecord } from '../api/is-record.ts';

function entriesOf(json: string | null): [string, unknown][] {
  try {
    const value: unknown = JSON.parse(json ?? '{}');
    return isRecord(value) ? Object.entries(value) : [];
  } catch {
    return [];
  }
}

function isSelection(value: unknown): boolean {
  return (
    isRecord(value) &&
    isRecord(value.values) &&
    Array.isArray(value.filters) &&
    value.filters.every((filter) => isRecord(filter) && filter.col)
  );
}

/** A part of the address that was cut short or mistyped is left out, and the rest applies. */
export function readState(query: Pick<URLSearchParams, 'get'>): DashboardState {
  const selections = entriesOf(query.get('selections')).filter(([, one]) => isSelection(one));
  return {
    tab: query.get('tab') ?? undefined,
    filters: Object.fromEntries(entriesOf(query.get('filters'))),
    selections: Object.fromEntries(selections),
  } as DashboardState;
}

/** A query string with its `?`, or nothing for a dashboard as it was saved. */
export function writeState({ tab, filters = {}, selections = {} }: DashboardState): string {
  const query = new URLSearchParams(tab ? { tab } : {});
  for (const [name, part] of Object.entries({ filters, selections })) {
    if (Object.keys(part).length > 0) query.set(name, JSON.stringify(part));
  }
  return query.size > 0 ? `?${query}` : '';
}
