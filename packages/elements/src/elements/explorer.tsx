import type { ChartDefinition } from '@porthole/react';
import type { ExplorerProperties } from '../element-types.ts';
import { id, object, type InputsFor } from '../inputs.ts';
import { widget } from '../widget.ts';

export const explorer = widget({
  tag: 'porthole-explorer',
  inputs: {
    datasetId: id,
    chartId: id,
    defaultValue: object<ChartDefinition>,
  } satisfies InputsFor<ExplorerProperties>,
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
