import type { FormField } from '@porthole/client';
import type { ReactElement } from 'react';
import { TrashIcon } from '../../ui/index.ts';
import type { FieldScope } from '../context.ts';
import { DispatchField } from '../dispatch-field.tsx';
import { InputButton } from './input-button.tsx';

interface ItemRowProps {
  scope: FieldScope;
  item: FormField;
  onRemove: () => void;
}

/** One entry of a list or a map. */
export function ItemRow({ scope, item, onRemove }: ItemRowProps): ReactElement {
  return (
    <div className="ph-item">
      <DispatchField field={item} />
      <InputButton
        label={scope.strings['form.remove'](item.label)}
        disabled={scope.disabled}
        onClick={onRemove}
      >
        <TrashIcon />
      </InputButton>
    </div>
  );
}
