import { useRef, useState, type ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { Button } from '../../ui/index.ts';
import type { ChartType, ChartViewProps } from '../chart-types.ts';
import { DataTable, useRowRange } from '../data-table.tsx';
import { chartStrings } from '../strings.ts';

const PAGE_SIZE = 100;

function TableChart({ data: { result }, columns, label, locale }: ChartViewProps): ReactElement {
  const strings = useStrings(chartStrings);
  const scroller = useRef<HTMLDivElement>(null);
  const [page, setPage] = useState({ result, start: 0 });
  const start = page.result === result ? page.start : 0;
  const total = result.data.length;
  const rows = result.data.slice(start, start + PAGE_SIZE);
  const range = useRowRange(start, rows.length, total, locale);

  function turnTo(row: number): void {
    setPage({ result, start: row });
    scroller.current?.scrollTo({ top: 0 });
  }

  return (
    <>
      <div className="ph-chart-area">
        {/* Focusable, so that the keyboard can scroll it. */}
        <div
          ref={scroller}
          className="ph-table-scroller"
          role="group"
          aria-label={label}
          tabIndex={0}
        >
          <DataTable columns={columns} rows={rows} label={label} />
        </div>
      </div>
      {total > PAGE_SIZE && (
        <div className="ph-table-pager">
          <p className="ph-hint" role="status">
            {range}
          </p>
          <Button size="small" disabled={start === 0} onClick={() => turnTo(start - PAGE_SIZE)}>
            {strings['chart.previousPage']}
          </Button>
          <Button
            size="small"
            disabled={start + PAGE_SIZE >= total}
            onClick={() => turnTo(start + PAGE_SIZE)}
          >
            {strings['chart.nextPage']}
          </Button>
        </div>
      )}
    </>
  );
}

export const chartType: ChartType = { View: TableChart, isTable: true };
