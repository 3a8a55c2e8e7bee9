import { DynamicForm, type FormSchema, type FormValues } from '@porthole/react';
import type { ReactNode } from 'react';
import { useAction } from '../api/use-api.ts';
import { Failure } from './feedback.tsx';

export interface SchemaFormProps<Values> {
  fields: Record<string, FormSchema>;
  required?: string[];
  /** What the fields start with. Other keys are left out. */
  initial?: object | undefined;
  submit?: string;
  /** A field that was left empty comes as null, which is how the API clears one. */
  onSave: (values: Values) => Promise<unknown>;
  onCancel?: () => void;
}

/** A fixed form that saves to the API. A refusal is shown, and what was typed stays. */
export function SchemaForm<Values>(props: SchemaFormProps<Values>): ReactNode {
  const { fields, required = [], initial = {}, submit = 'Save', onSave, onCancel } = props;
  const names = Object.keys(fields);
  const save = useAction(async (values: FormValues) => {
    const all = names.map((name) => [name, values[name] === '' ? null : (values[name] ?? null)]);
    await onSave(Object.fromEntries(all) as Values);
  });
  return (
    <DynamicForm
      loadSchema={async () => ({ type: 'object', properties: fields, required })}
      defaultValue={Object.fromEntries(
        Object.entries(initial).filter(([name, value]) => names.includes(name) && value !== null),
      )}
      onSubmit={save.run}
    >
      {save.error && <Failure error={save.error} />}
      <div className="actions">
        {onCancel && (
          <button type="button" className="button" onClick={onCancel}>
            Cancel
          </button>
        )}
        <button className="button primary" aria-disabled={save.pending}>
          {submit}
        </button>
      </div>
    </DynamicForm>
  );
}
