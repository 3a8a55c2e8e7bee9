import { text } from '../inputs.ts';
import { widget } from '../widget.ts';
import { databaseInputs } from './database-inputs.ts';

export const sqlEditor = widget({
  tag: 'porthole-sql-editor',
  inputs: { ...databaseInputs, defaultValue: text },
  async load() {
    const { SqlEditor } = await import('@porthole/react/workspace/src/sql/sql-editor.tsx');
    return (props, { emit }) => (
      <SqlEditor
        {...props}
        onChange={emit('change')}
        onResult={emit('result')}
        onSaved={emit('saved')}
        onError={emit('error')}
      />
    );
  },
});
