import { useContext, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { usePorthole } from '../../provider/context.ts';
import { useStrings } from '../../strings/index.ts';
import { ChartNote } from '../chart-notes.tsx';
import { useRowRange } from '../data-table.tsx';
import { PrintContext } from '../print-context.ts';
import { chartStrings } from '../strings.ts';
import { useVisibleRows } from './use-visible-rows.ts';

const MAX_PRINTED_ROWS = 1000;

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

/** A scrolling table that draws only the rows in view. On paper it grows instead. */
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
  const isPrint = useContext(PrintContext);
  const visible = useVisibleRows(scroller, isPrint ? 0 : rowCount);
  const { start, before, after } = visible;
  const end = isPrint ? Math.min(rowCount, MAX_PRINTED_ROWS) : visible.end;
  const printed = useRowRange(0, end, rowCount, usePorthole().locale);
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
      {isPrint && end < rowCount && <ChartNote>{printed}</ChartNote>}
    </div>
  );
}
