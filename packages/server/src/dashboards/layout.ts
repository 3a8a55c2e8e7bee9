import { randomUUID } from 'node:crypto';
import {
  GRID_COLUMNS,
  type DashboardItem,
  type DashboardLayout,
  type DashboardRow,
} from '@porthole/protocol';

export const EMPTY_LAYOUT: DashboardLayout = { tabs: [{ id: 'main', title: '', rows: [] }] };

const ROW_HEIGHT = 360;
const HALF = GRID_COLUMNS / 2;

export function chartIdsOf({ tabs }: DashboardLayout): number[] {
  const items = tabs.flatMap((tab) => tab.rows).flatMap((row) => row.items);
  return [...new Set(items.flatMap((item) => (item.type === 'chart' ? item.chart_id : [])))];
}

const newId = (kind: string): string => `${kind}-${randomUUID().slice(0, 8)}`;

/** Adds the charts that are not on it yet to the end of the first tab. */
export function withCharts(layout: DashboardLayout, chartIds: number[]): DashboardLayout {
  const next = structuredClone(layout);
  const rows = next.tabs[0]?.rows as DashboardRow[];
  const placed = chartIdsOf(layout);
  for (const chart_id of new Set(chartIds.filter((id) => !placed.includes(id)))) {
    const item: DashboardItem = { id: newId('chart'), type: 'chart', width: HALF, chart_id };
    const last = rows.at(-1);
    const used = last?.items.reduce((sum, { width }) => sum + width, 0) ?? GRID_COLUMNS;
    if (last && used <= HALF && last.height >= ROW_HEIGHT) last.items.push(item);
    else rows.push({ id: newId('row'), height: ROW_HEIGHT, items: [item] });
  }
  return next;
}

export function withoutChart({ tabs }: DashboardLayout, chartId: number): DashboardLayout {
  const keep = (item: DashboardItem): boolean => item.type !== 'chart' || item.chart_id !== chartId;
  const rowsOf = (rows: DashboardRow[]): DashboardRow[] =>
    rows
      .map((row) => ({ ...row, items: row.items.filter(keep) }))
      .filter(({ items }) => items.length > 0);
  return { tabs: tabs.map((tab) => ({ ...tab, rows: rowsOf(tab.rows) })) };
}
