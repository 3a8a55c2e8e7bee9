import { widget } from '../widget.ts';
import { databaseInputs } from './database-inputs.ts';

export const ask = widget({
  tag: 'porthole-ask',
  inputs: databaseInputs,
  async load() {
    const { Ask } = await import('@porthole/react/workspace/src/ask/ask.tsx');
    return (props, { emit }) => (
      <Ask {...props} onAnswer={emit('answer')} onError={emit('error')} />
    );
  },
});
