import type { QueryResult } from '@porthole/react';
import type { Routes } from './fake-fetch.ts';

const TYPES = { number: 0, text: 1, time: 2 } as const;
export const REGIONS = ['Americas', 'Asia Pacific', 'Europe'];

/** Made-up monthly revenue: growth, with a season of its own for each region. */
export const revenue = Array.from({ length: 12 }, (_, month) =>
  REGIONS.map((region, at) => ({
    month: Date.UTC(2025, month),
    region,
    revenue: Math.round(82_000 - at * 21_000 + month * 2400 + Math.sin(month + at * 2) * 6000),
  })),
).flat();

export function answering(
  columns: Record<string, keyof typeof TYPES>,
  data: QueryResult['data'],
  more?: Partial<QueryResult>,
): Routes {
  const result: QueryResult = {
    data,
    colnames: Object.keys(columns),
    coltypes: Object.values(columns).map((type) => TYPES[type]),
    rowcount: data.length,
    truncated: false,
    status: 'success',
    applied_filters: [],
    rejected_filters: [],
    acceleration: { source: 'warehouse', as_of: '2026-01-05T09:00:00Z' },
    ...more,
  };
  return { 'POST /v1/chart/data': () => ({ result: [result] }) };
}
