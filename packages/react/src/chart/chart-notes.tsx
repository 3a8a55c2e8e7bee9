import type { ChartData } from '@porthole/client';
import type { ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { InfoIcon } from '../ui/index.ts';
import { chartStrings, type ChartStrings } from './strings.ts';

export function ChartNote({ children, role }: { children: string; role?: 'alert' }): ReactElement {
  return (
    <p className="ph-chart-note" role={role ?? 'note'}>
      <InfoIcon />
      {children}
    </p>
  );
}

/** The kinds of estimate among the numbers, be it only in a total or a trend. */
function estimatesIn({ results }: ChartData): ('sample' | 'distinct_count')[] {
  return [...new Set(results.flatMap(({ acceleration }) => acceleration.approximate ?? []))];
}

/** Where the picture is not the whole answer to what was asked. */
function omissionsIn(data: ChartData, strings: ChartStrings, locale: string | undefined): string[] {
  const { result, request, query } = data;
  // A type that pages sets an offset, and tells of further rows in its own way.
  const isPaged = typeof request.queries[0]?.row_offset === 'number' && query.row_offset == null;
  // Steps such as a histogram's turn the rows that were cut off into a few others.
  const rowsRead = (query.post_processing?.length && result.sql_rowcount) || result.data.length;
  const ignored = result.rejected_filters.map(({ column }) => column).join(', ');
  return [
    ...(result.truncated && !isPaged
      ? [strings['chart.truncated'](rowsRead.toLocaleString(locale))]
      : []),
    ...(ignored ? [strings['chart.ignoredFilters'](ignored)] : []),
    ...(data.lacksForecast ? [strings['chart.noForecast']] : []),
  ];
}

/** All that `ChartNotes` says, for an image. */
export function noteTexts(
  data: ChartData,
  strings: ChartStrings,
  locale: string | undefined,
): string[] {
  const estimates = estimatesIn(data).map((kind) => `≈ ${strings[`chart.approximate.${kind}`]}`);
  return [...estimates, ...omissionsIn(data, strings, locale)];
}

export function ApproximateMarks({ data }: { data: ChartData }): ReactElement[] {
  const strings = useStrings(chartStrings);
  return estimatesIn(data).map((kind) => (
    <p key={kind} className="ph-chart-note" role="note" data-approximate={kind}>
      {strings[`chart.approximate.${kind}`]}
    </p>
  ));
}

export function ChartNotes(props: { data: ChartData; locale: string | undefined }): ReactElement {
  const { data, locale } = props;
  const strings = useStrings(chartStrings);
  return (
    <>
      <ApproximateMarks data={data} />
      {omissionsIn(data, strings, locale).map((text) => (
        <ChartNote key={text}>{text}</ChartNote>
      ))}
    </>
  );
}
