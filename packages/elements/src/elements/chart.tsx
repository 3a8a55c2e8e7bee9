import type { ChartData, ChartDefinition, ChartProps, QueryFilter } from '@porthole/react';
import type { ChartProperties } from '../element-types.ts';
import { flag, id, list, object, text, type Input, type InputsFor } from '../inputs.ts';
import { widget } from '../widget.ts';

export const chart = widget({
  tag: 'porthole-chart',
  inputs: {
    chartId: id,
    definition: object<ChartDefinition>,
    filters: list<QueryFilter>,
    timeRange: text,
    timeGrain: text as Input<ChartProps['timeGrain']>,
    heading: text,
    menu: flag,
    selectable: flag,
    selected: object<Record<string, unknown>>,
    initialData: object<ChartData>,
  } satisfies InputsFor<ChartProperties>,
  async load() {
    const { Chart } = await import('@porthole/react/workspace/src/chart/chart.tsx');
    return ({ chartId, heading, selectable, ...props }, { emit }) => (
      <Chart
        {...props}
        id={chartId}
        title={heading}
        onSelect={selectable ? emit('select') : undefined}
        onError={emit('error')}
      />
    );
  },
});
