import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useStrings } from '../../strings/index.ts';
import { chartStrings } from '../strings.ts';
import { useVisibleRows } from './use-visible-rows.ts';

interface VirtualTableProps {
  label: string;
  /** The cells of each header row. */
  head: ReactNode[];
  rowCount: number;
  row: (index: number) => {
    cells: ReactNode;
    kind?: 'subtotal' | 'selected' | 'unselected' | undefined;
  };
  foot?: ReactNode;
  /** When it changes, the table scrolls back to the top. */
  contentKey: unknown;
}

function Spacer({ pixels }: { pixels: number }): ReactElement | null {
  return pixels > 0 ? <tr aria-hidden="true" style={{ height: pixels }} /> : null;
}

/** A scrolling table that draws only the rows in view. */
export function VirtualTable({
  label,
  head,
  rowCount,
  row,
  foot,
  contentKey,
}: VirtualTableProps): ReactElement {
  const strings = useStrings(chartStrings);
  const scroller = useRef<HTMLDivElement>(null);
  const { start, end, before, after } = useVisibleRows(scroller, rowCount);
  useLayoutEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [contentKey]);
  const total = head.length + rowCount + Number(Boolean(foot));
  return (
    <div className="ph-chart-area">
      {/* Focusable, so that the keyboard can scroll it. */}
      <div
        ref={scroller}
        className="ph-table-scroller"
        role="group"
        aria-label={label}
        tabIndex={0}
      >
        <table
          className="ph-table"
          aria-label={strings['chart.table'](label)}
          aria-rowcount={total}
        >
          <thead>
            {head.map((cells, index) => (
              <tr key={index} aria-rowindex={index + 1}>
                {cells}
              </tr>
            ))}
          </thead>
          <tbody>
            <Spacer pixels={before} />
            {Array.from({ length: end - start }, (_, at) => {
              const { cells, kind } = row(start + at);
              return (
                <tr key={start + at} aria-rowindex={head.length + start + at + 1} data-kind={kind}>
                  {cells}
                </tr>
              );
            })}
            <Spacer pixels={after} />
          </tbody>
          {foot && (
            <tfoot>
              <tr aria-rowindex={total}>{foot}</tr>
            </tfoot>
          )}
        </table>
      </div>
    </div>
  );
}
