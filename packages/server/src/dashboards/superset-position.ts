import {
  GRID_COLUMNS,
  type DashboardItem,
  type DashboardLayout,
  type DashboardRow,
  type DashboardTab,
} from '@porthole/protocol';
import { z } from 'zod';
import { parseInput } from '../http/read-request.ts';

/** Superset measures heights in units of this many pixels. */
const UNIT = 8;

const nodeSchema = z.object({
  type: z.string(),
  children: z.array(z.string()).default([]),
  meta: z
    .object({
      chartId: z.number().nullish(),
      sliceNameOverride: z.string().nullish(),
      code: z.string().nullish(),
      text: z.string().nullish(),
      width: z.number().nullish(),
      height: z.number().nullish(),
    })
    .default({}),
});
type PositionNode = z.output<typeof nodeSchema> & { id: string };

/** A layout as Superset's `position_json`. */
export function toPosition({ tabs }: DashboardLayout, chartNames: Map<number, string>): object {
  const nodes: Record<string, object | string> = { DASHBOARD_VERSION_KEY: 'v2' };
  const add = (type: string, id: string, children: string[], meta: object = {}): string => {
    nodes[id] = { id, type, children, meta };
    return id;
  };
  const addItem = (item: DashboardItem, row: DashboardRow): string => {
    const size = { width: item.width, height: Math.round(row.height / UNIT) };
    if (item.type === 'text')
      return add('MARKDOWN', `MARKDOWN-${item.id}`, [], { ...size, code: item.text });
    const names = {
      sliceName: chartNames.get(item.chart_id),
      sliceNameOverride: item.title ?? undefined,
    };
    return add('CHART', `CHART-${item.id}`, [], { ...size, chartId: item.chart_id, ...names });
  };
  const addRows = ({ rows }: DashboardTab): string[] =>
    rows.map((row) =>
      add(
        'ROW',
        `ROW-${row.id}`,
        row.items.map((item) => addItem(item, row)),
      ),
    );

  const top =
    tabs.length === 1
      ? add('GRID', 'GRID_ID', addRows(tabs[0] as DashboardTab))
      : add(
          'TABS',
          'TABS-top',
          tabs.map((tab) => add('TAB', `TAB-${tab.id}`, addRows(tab), { text: tab.title })),
        );
  add('ROOT', 'ROOT_ID', [top]);
  return nodes;
}

/** Reads Superset's `position_json`. Columns and inner tabs are flattened, so no chart is lost. */
export function fromPosition(position: Record<string, unknown>): DashboardLayout {
  const objects = Object.entries(position).filter(
    ([, node]) => typeof node === 'object' && node !== null,
  );
  const { position_json } = parseInput(
    z.object({ position_json: z.record(z.string(), nodeSchema) }),
    {
      position_json: Object.fromEntries(objects),
    },
  );
  // A node is taken when it is read, so a loop ends.
  const unread = new Map(Object.entries(position_json));
  const take = (id: string): PositionNode[] => {
    const node = unread.get(id);
    unread.delete(id);
    return node ? [{ ...node, id: id.replace(/^[A-Z]+-/, '') }] : [];
  };

  const tabs: DashboardTab[] = [{ id: 'main', title: '', rows: [] }];
  let row: DashboardRow | undefined;
  const place = ({ id, type, meta }: PositionNode): void => {
    const width = Math.min(
      Math.max(Math.round(meta.width ?? (type === 'CHART' ? 4 : GRID_COLUMNS)), 1),
      GRID_COLUMNS,
    );
    if (!row || row.items.reduce((sum, one) => sum + one.width, width) > GRID_COLUMNS) {
      row = { id: `row-${id}`, height: 40, items: [] };
      tabs.at(-1)?.rows.push(row);
    }
    row.height = Math.min(
      Math.max(row.height, Math.round(meta.height ?? (type === 'HEADER' ? 7 : 45)) * UNIT),
      4000,
    );
    row.items.push(
      type === 'CHART'
        ? {
            id,
            type: 'chart',
            width,
            chart_id: meta.chartId as number,
            title: meta.sliceNameOverride,
          }
        : { id, type: 'text', width, text: meta.code ?? `## ${meta.text ?? ''}` },
    );
  };

  // Charts that no row holds come last.
  const stack = [
    ...[...unread]
      .filter(([, { type }]) => type === 'CHART')
      .map(([id]) => id)
      .toReversed(),
    'ROOT_ID',
  ];
  for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
    for (const node of take(id)) {
      if (node.type === 'TAB') tabs.push({ id: node.id, title: node.meta.text ?? '', rows: [] });
      if (node.type === 'TAB' || node.type === 'ROW') row = undefined;
      if (node.type === 'CHART' ? node.meta.chartId : ['MARKDOWN', 'HEADER'].includes(node.type))
        place(node);
      stack.push(...node.children.toReversed().slice(0, 1000));
    }
  }
  return { tabs: tabs.length > 1 && tabs[0]?.rows.length === 0 ? tabs.slice(1) : tabs };
}
