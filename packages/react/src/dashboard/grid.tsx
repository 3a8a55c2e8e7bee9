import type { DashboardItem, DashboardRow } from '@porthole/protocol';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { useStrings } from '../strings/index.ts';
import { useDashboardScope } from './context.ts';
import { Item } from './item.tsx';
import { dashboardStrings } from './strings.ts';
import { useRowsNearView } from './use-rows-near-view.ts';

interface GridProps {
  rows: DashboardRow[];
  /** Draws an item in place of the plain one, as the editor does. */
  renderItem?: (item: DashboardItem, row: DashboardRow, isNear: boolean) => ReactNode;
}

/** Every row keeps its size, so the page does not jump as rows come and go. */
export function Grid({ rows, renderItem }: GridProps): ReactElement {
  const { data, isPrint } = useDashboardScope();
  const strings = useStrings(dashboardStrings);
  const grid = useRef<HTMLDivElement>(null);
  const prefetched = rows.filter(({ items }) => items.some(({ id }) => data.prefetched?.[id]));
  const near = useRowsNearView(
    grid,
    rows.map(({ id }) => id),
    prefetched.map(({ id }) => id),
  );
  return (
    <div ref={grid} className="ph-grid">
      {rows.length === 0 && <p className="ph-dashboard-blank">{strings['dashboard.empty']}</p>}
      {rows.map((row) => (
        <div
          key={row.id}
          // Not a style attribute, which a strict policy would drop from a server's markup.
          ref={(element) => element?.style.setProperty('--ph-row-height', `${row.height}px`)}
          className="ph-row"
          data-row={row.id}
        >
          {row.items.map((item) => (
            <div
              key={item.id}
              className="ph-tile"
              data-item={item.id}
              data-kind={item.type}
              data-width={item.width}
            >
              {renderItem
                ? renderItem(item, row, near.has(row.id))
                : (isPrint || item.type === 'text' || near.has(row.id)) && <Item item={item} />}
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}
