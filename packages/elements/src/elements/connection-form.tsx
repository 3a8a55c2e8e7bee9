import type { ConnectionFormProperties } from '../element-types.ts';
import { flag, id, text, type InputsFor } from '../inputs.ts';
import { widget } from '../widget.ts';

export const connectionForm = widget({
  tag: 'porthole-connection-form',
  inputs: {
    connectionId: id,
    type: text,
    cancellable: flag,
  } satisfies InputsFor<ConnectionFormProperties>,
  async load() {
    const { ConnectionForm } =
      await import('@porthole/react/workspace/src/connection/connection-form.tsx');
    return ({ cancellable, ...props }, { emit }) => (
      <ConnectionForm
        {...props}
        onChange={emit('change')}
        onSaved={emit('saved')}
        onCancel={cancellable ? () => emit('cancel')() : undefined}
      />
    );
  },
});
