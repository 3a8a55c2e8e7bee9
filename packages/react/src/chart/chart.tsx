import type { ReactElement } from 'react';
import { StringsScope } from '../strings/index.ts';
import { withViews } from './chart-types.ts';
import { ChartWidget, type ChartWidgetProps } from './chart-widget.tsx';
import type { ChartStrings } from './strings.ts';
import { useChartObserver, type UseChartOptions } from './use-chart.ts';

export interface ChartProps extends UseChartOptions, ChartWidgetProps {
  strings?: Partial<ChartStrings>;
}

/** A saved or inline chart that fills its container. */
export function Chart(props: ChartProps): ReactElement {
  const observer = useChartObserver(withViews, props.initialData);
  return (
    <StringsScope strings={props.strings}>
      <ChartWidget {...props} observer={observer} />
    </StringsScope>
  );
}
