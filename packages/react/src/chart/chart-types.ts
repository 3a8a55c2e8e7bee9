import { PortholeError, toPortholeError, type ChartData } from '@porthole/client';
import type { ComponentType } from 'react';
import type { ResultColumn } from './format/result-columns.ts';

export interface ChartViewProps {
  data: ChartData;
  columns: ResultColumn[];
  locale: string | undefined;
  /** What screen readers call the chart. */
  label: string;
}

export interface ChartType {
  View: ComponentType<ChartViewProps>;
  /** The view is itself a table, so screen readers need no second one. */
  isTable?: boolean;
}

const loaders = new Map<string, () => Promise<{ chartType: ChartType }>>([
  ['line', () => import('./types/line-chart.tsx')],
  ['bar', () => import('./types/bar-chart.tsx')],
  ['table', () => import('./types/table-chart.tsx')],
]);

const loaded = new Map<string, ChartType>();

/** Downloads a type's code on first need. */
export async function loadChartType(name: string): Promise<void> {
  const load = loaders.get(name);
  if (!load) {
    const known = [...loaders.keys()].join(', ');
    throw new PortholeError(`There is no chart type "${name}". The types are: ${known}.`, {
      code: 'invalid_chart',
    });
  }
  try {
    loaded.set(name, (await load()).chartType);
  } catch (error) {
    throw toPortholeError(error, 'network_error');
  }
}

export function loadedChartType(name: string): ChartType | undefined {
  return loaded.get(name);
}
