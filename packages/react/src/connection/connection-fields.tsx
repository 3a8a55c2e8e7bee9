import { valueKey } from '@porthole/client';
import type { FormValues } from '@porthole/protocol';
import { useEffect, useRef, type ReactElement } from 'react';
import { DynamicForm } from '../dynamic-form/dynamic-form.tsx';
import { useDynamicForm } from '../dynamic-form/use-dynamic-form.ts';
import { useByValue } from '../hooks/use-by-value.ts';
import { useLatest } from '../hooks/use-latest.ts';
import { useStrings } from '../strings/index.ts';
import { Button, Notice } from '../ui/index.ts';
import { ActivityNotice } from './activity-notice.tsx';
import type { ConnectionFormProps } from './connection-form.tsx';
import { NameField } from './name-field.tsx';
import { connectionStrings } from './strings.ts';
import type { UseConnectionFormResult } from './use-connection-form.ts';

/** The form of one type of warehouse, with its name and its buttons. */
export function ConnectionFields(
  props: ConnectionFormProps & { state: UseConnectionFormResult },
): ReactElement {
  const { state, onCancel } = props;
  const { type, connection, activity } = state;
  const strings = useStrings(connectionStrings);
  const latest = useLatest(props);
  const isReadOnly = connection?.can_edit === false;

  const seen = useRef<string>(undefined);
  const form = useDynamicForm({
    loadSchema: state.loadSchema,
    defaultValue: connection?.configuration,
    onChange(values) {
      // Options that arrive are no edit, and must not cancel a test.
      if (seen.current !== valueKey(values)) state.configurationChanged();
      seen.current = valueKey(values);
    },
  });

  // `valid` counts half-typed text, so it is taken only while there is none.
  const valid = useRef(false);
  if (valueKey(form.values) === valueKey(form.committedValues)) valid.current = form.valid;
  const draft = useByValue({ type, configuration: form.committedValues, valid: valid.current });
  useEffect(() => {
    latest.current.onChange?.(draft);
  }, [draft, latest]);

  function test(): void {
    const values = form.validate();
    if (values) void state.test(values);
  }

  async function save(values: FormValues): Promise<void> {
    const saved = await state.save(values);
    if (saved) latest.current.onSaved?.(saved);
  }

  const isSaving = activity.status === 'saving';
  const isTesting = activity.status === 'testing';
  return (
    <DynamicForm
      form={form}
      errors={state.errors}
      renderers={props.renderers}
      disabled={isReadOnly}
      onSubmit={(values) => void save(values)}
      header={isReadOnly && <Notice>{strings['connection.readOnly']}</Notice>}
    >
      {form.status === 'ready' && !isReadOnly && (
        <div className="ph-connection-footer">
          <NameField state={state} />
          <ActivityNotice activity={activity} />
          <div className="ph-connection-actions">
            <Button type="submit" variant="primary" busy={isSaving}>
              {strings[isSaving ? 'connection.saving' : 'connection.save']}
            </Button>
            <Button busy={isTesting} onClick={test}>
              {strings[isTesting ? 'connection.testing' : 'connection.test']}
            </Button>
            {onCancel && (
              <Button variant="ghost" onClick={() => onCancel()}>
                {strings['connection.cancel']}
              </Button>
            )}
          </div>
        </div>
      )}
    </DynamicForm>
  );
}
