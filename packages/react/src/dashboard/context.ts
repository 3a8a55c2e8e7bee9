import type { ChartItem, ChartObserver, PortholeError } from '@porthole/client';
import type { QueryFilter } from '@porthole/protocol';
import { createContext, useContext, type Context } from 'react';
import type { ChartSelection } from '../chart/chart-types.ts';
import type { UseDashboardResult } from './use-dashboard.ts';

/** What the parts of one dashboard share. */
export interface DashboardScope extends UseDashboardResult {
  data: NonNullable<UseDashboardResult['data']>;
  /** It outlives its item's row, so that scrolling back asks for nothing. */
  observerOf: (item: ChartItem) => ChartObserver;
  hostFilters: QueryFilter[] | undefined;
  timeZone: string | undefined;
  isPrint: boolean;
  onSelect: (item: ChartItem, selection: ChartSelection) => void;
  onError: ((error: PortholeError) => void) | undefined;
}

export const DashboardContext: Context<DashboardScope | undefined> = createContext<
  DashboardScope | undefined
>(undefined);

export function useDashboardScope(): DashboardScope {
  return useContext(DashboardContext) as DashboardScope;
}
