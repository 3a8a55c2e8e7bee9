import type { ChartDefinition } from '@porthole/react';
import { id, object } from '../inputs.ts';
import { widget } from '../widget.ts';

export const explorer = widget({
  tag: 'porthole-explorer',
  inputs: { datasetId: id, chartId: id, defaultValue: object<ChartDefinition> },
  async load() {
    const { Explorer } = await import('@porthole/react/workspace/src/explorer/explorer.tsx');
    return (props, { emit }) => (
      <Explorer
        {...props}
        onChange={emit('change')}
        onSaved={emit('saved')}
        onError={emit('error')}
      />
    );
  },
});
