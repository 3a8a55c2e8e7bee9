import type { ChartData } from '@porthole/client';
import type { ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { InfoIcon } from '../ui/index.ts';
import { chartStrings } from './strings.ts';

export function ChartNote({ children, role }: { children: string; role?: 'alert' }): ReactElement {
  return (
    <p className="ph-chart-note" role={role ?? 'note'}>
      <InfoIcon />
      {children}
    </p>
  );
}

/** Marks numbers that are estimates, be it only a total or a trend. */
export function ApproximateMarks({ data }: { data: ChartData }): ReactElement[] {
  const strings = useStrings(chartStrings);
  const kinds = new Set(data.results.flatMap(({ acceleration }) => acceleration.approximate ?? []));
  return [...kinds].map((kind) => (
    <p key={kind} className="ph-chart-note" role="note" data-approximate={kind}>
      {strings[`chart.approximate.${kind}`]}
    </p>
  ));
}

/** Says where the picture is not the whole answer to what was asked. */
export function ChartNotes(props: { data: ChartData; locale: string | undefined }): ReactElement {
  const { data, locale } = props;
  const { result, request } = data;
  // A type that pages sets an offset, and tells of further rows in its own way.
  const isPaged =
    typeof request.queries[0]?.row_offset === 'number' && data.query.row_offset == null;
  const strings = useStrings(chartStrings);
  // Steps such as a histogram's turn the rows that were cut off into a few others.
  const rowsRead =
    (data.query.post_processing?.length && result.sql_rowcount) || result.data.length;
  const ignored = result.rejected_filters.map(({ column }) => column).join(', ');
  return (
    <>
      <ApproximateMarks data={data} />
      {result.truncated && !isPaged && (
        <ChartNote>{strings['chart.truncated'](rowsRead.toLocaleString(locale))}</ChartNote>
      )}
      {ignored && <ChartNote>{strings['chart.ignoredFilters'](ignored)}</ChartNote>}
    </>
  );
}
