import { useMemo, type ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import type { ChartViewProps } from './chart-types.ts';
import type { ResultColumn } from './format/result-columns.ts';
import { chartStrings } from './strings.ts';
import { comparer } from './table/compare-values.ts';

/** Enough for a year of days. */
const SCREEN_READER_ROWS = 400;

interface DataTableProps {
  columns: ResultColumn[];
  rows: Record<string, unknown>[];
  label: string;
}

export function DataTable({ columns, rows, label }: DataTableProps): ReactElement {
  const strings = useStrings(chartStrings);
  return (
    <table className="ph-table" aria-label={strings['chart.table'](label)}>
      <thead>
        <tr>
          {columns.map(({ name, title, kind }) => (
            <th key={name} scope="col" data-kind={kind}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {columns.map(({ name, kind, format }) => (
              <td
                key={name}
                suppressHydrationWarning
                data-kind={kind}
                data-absent={(row[name] ?? '') === '' || undefined}
              >
                {format(row[name])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function useRowRange(start: number, count: number, total: number, locale?: string): string {
  const write = (value: number): string => value.toLocaleString(locale);
  return useStrings(chartStrings)['chart.rowRange'](
    write(start + 1),
    write(start + count),
    write(total),
  );
}

/** A warehouse answers in any order unless it is asked for one, while an axis is always sorted. */
function inReadingOrder(
  { query, result }: ChartViewProps['data'],
  columns: ResultColumn[],
  locale: string | undefined,
): Record<string, unknown>[] {
  const dimensions = columns.filter(({ isMetric }) => !isMetric);
  const isOrdered = query.orderby?.length || query.post_processing?.length;
  if (isOrdered && dimensions[0]?.kind !== 'time') return result.data;
  const keys = dimensions.map((column) => [column.name, comparer(column, locale)] as const);
  return result.data.toSorted((a, b) =>
    keys.reduce((order, [name, compare]) => order || compare(a[name], b[name]), 0),
  );
}

/** The numbers behind a picture. */
export function ScreenReaderTable({ data, columns, label, locale }: ChartViewProps): ReactElement {
  const all = useMemo(() => inReadingOrder(data, columns, locale), [data, columns, locale]);
  const rows = all.slice(0, SCREEN_READER_ROWS);
  const range = useRowRange(0, rows.length, all.length, locale);
  return (
    <div className="ph-visually-hidden">
      {rows.length < all.length && <p>{range}</p>}
      <DataTable columns={columns} rows={rows} label={label} />
    </div>
  );
}
