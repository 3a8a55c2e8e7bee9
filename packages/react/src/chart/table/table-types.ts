import { builtInQueries } from '@porthole/client';
import type { ChartType } from '../chart-types.ts';

export const tableTypes: ChartType[] = [
  {
    name: 'big_number',
    title: 'Big number',
    load: () => import('./big-number.tsx'),
    queries: builtInQueries.big_number,
    columns: [0, 1],
    metrics: [1, 1],
    isReadable: true,
    optionsSchema: {
      type: 'object',
      properties: { lowerIsBetter: { type: 'boolean', title: 'A fall is good news' } },
    },
  },
  {
    name: 'table',
    title: 'Table',
    load: () => import('./table.tsx'),
    queries: builtInQueries.table,
    columns: [0, 50],
    metrics: [0, 50],
    isReadable: true,
    optionsSchema: {
      type: 'object',
      properties: { totals: { type: 'boolean', title: 'Show totals' } },
    },
  },
  {
    name: 'pivot_table',
    title: 'Pivot table',
    load: () => import('./pivot-table.tsx'),
    queries: builtInQueries.pivot_table,
    columns: [1, 6],
    metrics: [1, 10],
    isReadable: true,
    optionsSchema: {
      type: 'object',
      properties: {
        across: {
          type: 'integer',
          title: 'Dimensions across the top',
          description: 'Counted from the last.',
          minimum: 0,
          maximum: 6,
        },
        totals: { type: 'boolean', title: 'Show totals', default: true },
      },
    },
  },
];
