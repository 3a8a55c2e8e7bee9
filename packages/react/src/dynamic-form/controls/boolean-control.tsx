import { Customizable } from '@jsonforms/vanilla-renderers';
import type { ReactElement } from 'react';
import { useField } from '../context.ts';
import { FieldNotes } from '../field-frame.tsx';
import { VanillaCell } from './vanilla-cell.tsx';

export function BooleanControl(): ReactElement {
  const scope = useField();
  const { form, field, id, label } = scope;
  return (
    <div className="ph-check" data-field={field.name}>
      <VanillaCell
        cell={Customizable.BooleanCell}
        scope={scope}
        className="ph-checkbox"
        onChange={(checked) => form.setValue(field.path, checked)}
      />
      <label className="ph-check-label" htmlFor={id}>
        {label}
      </label>
      <FieldNotes scope={scope} />
    </div>
  );
}
