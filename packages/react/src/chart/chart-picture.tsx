import { createElement, useMemo, type ReactElement } from 'react';
import { useByValue } from '../hooks/use-by-value.ts';
import { useIsHydrated } from '../hooks/use-is-hydrated.ts';
import { usePorthole } from '../provider/context.ts';
import { useStrings } from '../strings/index.ts';
import { ApproximateMarks, ChartNotes } from './chart-notes.tsx';
import { ChartEmpty, ChartLoading } from './chart-states.tsx';
import { findChartType, loadedView, type ChartViewProps } from './chart-types.ts';
import { ScreenReaderTable } from './data-table.tsx';
import { resultColumns } from './format/result-columns.ts';
import { chartStrings } from './strings.ts';

type Props = Omit<ChartViewProps, 'columns' | 'locale' | 'isSelected'> & {
  selected: Record<string, unknown> | null | undefined;
};

/** A type's view of the data, with what is said beside it. */
export function ChartPicture(props: Props): ReactElement {
  const { data } = props;
  const { locale } = usePorthole();
  const strings = useStrings(chartStrings);
  const columns = useMemo(() => resultColumns(data, locale, strings), [data, locale, strings]);
  const { selected } = useByValue({ selected: props.selected });
  const isSelected = useMemo<ChartViewProps['isSelected']>(
    () =>
      selected
        ? (values) =>
            Object.entries(selected).every(
              ([label, value]) => !(label in values) || values[label] === value,
            )
        : undefined,
    [selected],
  );
  // A server has downloaded no view, so its markup holds the numbers as a table.
  const View = useIsHydrated() ? loadedView(data.type) : undefined;
  const view = { ...props, columns, locale, isSelected };
  // A sample may miss the only rows that match.
  if (data.result.data.length === 0)
    return (
      <>
        <ChartEmpty />
        <ApproximateMarks data={data} />
      </>
    );
  return (
    <>
      {View ? createElement(View, view) : <ChartLoading />}
      {!(View && findChartType(data.type)?.isReadable) && <ScreenReaderTable {...view} />}
      <ChartNotes data={data} locale={locale} />
    </>
  );
}
