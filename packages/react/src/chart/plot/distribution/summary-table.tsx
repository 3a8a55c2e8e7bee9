import type { ReactElement } from 'react';
import { DataTable } from '../../data-table.tsx';

/** What a picture of a distribution shows, for screen readers. The first line is the heading. */
export function SummaryTable({ lines, label }: { lines: string[][]; label: string }): ReactElement {
  const [titles = [], ...rest] = lines;
  const columns = titles.map((title, at) => ({
    name: String(at),
    title,
    kind: 'text' as const,
    isMetric: false,
    numberFormat: undefined,
    format: String,
  }));
  const rows = rest.map((line) => Object.fromEntries(line.entries()));
  return (
    <div className="ph-visually-hidden">
      <DataTable columns={columns} rows={rows} label={label} />
    </div>
  );
}
