import type { QueryResult } from '@porthole/protocol';
import type { ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { InfoIcon } from '../ui/index.ts';
import { chartStrings } from './strings.ts';

export function ChartNote({ children }: { children: string }): ReactElement {
  return (
    <p className="ph-chart-note" role="note">
      <InfoIcon />
      {children}
    </p>
  );
}

/** Says where the picture is not the whole answer to what was asked. */
export function ChartNotes(props: {
  result: QueryResult;
  locale: string | undefined;
}): ReactElement {
  const { result, locale } = props;
  const strings = useStrings(chartStrings);
  const ignored = result.rejected_filters.map(({ column }) => column).join(', ');
  return (
    <>
      {result.truncated && (
        <ChartNote>
          {strings['chart.truncated'](result.data.length.toLocaleString(locale))}
        </ChartNote>
      )}
      {ignored && <ChartNote>{strings['chart.ignoredFilters'](ignored)}</ChartNote>}
    </>
  );
}
