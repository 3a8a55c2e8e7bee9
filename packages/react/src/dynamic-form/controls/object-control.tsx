import { isBlank, unsupportedPart } from '@porthole/client';
import type { ReactElement } from 'react';
import { Button, Notice, PlusIcon, TrashIcon } from '../../ui/index.ts';
import { useField } from '../context.ts';
import { DispatchFields } from '../dispatch-field.tsx';
import { ErrorText, GroupFrame } from '../field-frame.tsx';

export function UnsupportedControl(): ReactElement {
  const { field, label, strings, error } = useField();
  return (
    <Notice tone="warning">
      {strings['form.unsupported'](label, unsupportedPart(field))}
      {error && field.kind === 'unsupported' && <ErrorText>{error}</ErrorText>}
    </Notice>
  );
}

/** Objects and tuples. */
export function ObjectControl(): ReactElement {
  const scope = useField();
  const { form, field, label, strings, disabled } = scope;
  const isAbsent = isBlank(field.value);
  return (
    <GroupFrame scope={scope}>
      <DispatchFields fields={field.children} />
      {unsupportedPart(field) && <UnsupportedControl />}
      {field.removable && (
        <Button
          size="small"
          disabled={disabled}
          onClick={() => form.setValue(field.path, isAbsent ? {} : undefined)}
        >
          {isAbsent ? <PlusIcon /> : <TrashIcon />}
          {strings[isAbsent ? 'form.addGroup' : 'form.remove'](label)}
        </Button>
      )}
    </GroupFrame>
  );
}
