import { Customizable } from '@jsonforms/vanilla-renderers';
import { isBlank, valueLabel, SECRET_MASK } from '@porthole/client';
import { useState, type ChangeEvent, type FocusEvent, type ReactElement } from 'react';
import { EyeIcon, EyeOffIcon, TrashIcon } from '../../ui/index.ts';
import { useField, type FieldScope } from '../context.ts';
import { FieldFrame } from '../field-frame.tsx';
import { hasLeft } from '../typing.ts';
import { FilePicker, useFileReading } from './file-picker.tsx';
import { InputButton } from './input-button.tsx';
import { parseText } from './parse-text.ts';
import { VanillaCell } from './vanilla-cell.tsx';

function placeholderOf({ field }: FieldScope): string | undefined {
  const hint =
    field.schema.examples?.[0] ?? (field.schema.nullable ? undefined : field.schema.default);
  return isBlank(hint) ? undefined : valueLabel(hint);
}

function DateControl({ scope }: { scope: FieldScope }): ReactElement {
  const { form, field } = scope;
  return (
    <FieldFrame scope={scope}>
      <VanillaCell
        cell={Customizable.DateCell}
        scope={scope}
        className="ph-input"
        onChange={(date) => form.type(field.path, date)}
      />
    </FieldFrame>
  );
}

/** Text, numbers and secrets, on one line or several. */
export function TextControl(): ReactElement {
  const scope = useField();
  const { form, field, id, label, strings, disabled, aria } = scope;
  const { path, value, secret, schema } = field;
  // "1.0" and "1." are both 1: what was typed stays for as long as it means the value.
  const [typed, setTyped] = useState('');
  const [revealed, setRevealed] = useState(false);
  const reading = useFileReading(scope);
  if (schema.format === 'date') return <DateControl scope={scope} />;

  const isSaved = secret && value === SECRET_MASK;
  const isMultiline = schema['x-multiline'] === true;
  const text = isBlank(value) || isSaved ? '' : valueLabel(value);
  const attributes = {
    ...aria,
    id,
    name: field.name,
    className: 'ph-input',
    value: field.kind === 'number' && parseText(typed, field) === value ? typed : text,
    placeholder: isSaved ? strings['form.secretSaved'] : placeholderOf(scope),
    disabled,
    'aria-required': field.required && !isSaved,
    // Browsers would otherwise fill in the user's password for the host's own site.
    autoComplete: secret && !isMultiline ? 'new-password' : 'off',
    autoCapitalize: 'off',
    autoCorrect: 'off',
    spellCheck: false,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => {
      setTyped(target.value);
      reading.forget();
      form.type(path, parseText(target.value, field));
    },
    onBlur: ({ target }: FocusEvent) => hasLeft(target) && form.commit(path),
  };
  const isHidden = secret && !revealed;

  return (
    <FieldFrame
      scope={scope}
      actions={isMultiline && <FilePicker scope={scope} onFile={reading.read} />}
      status={reading.note}
    >
      <div className="ph-input-wrap" data-buttons={secret ? 1 : undefined}>
        {isMultiline ? (
          <textarea
            {...attributes}
            rows={4}
            data-concealed={(isHidden && text !== '') || undefined}
          />
        ) : (
          <input
            {...attributes}
            type={isHidden ? 'password' : 'text'}
            inputMode={
              schema.type === 'integer' && Number(schema.minimum) >= 0 ? 'numeric' : undefined
            }
          />
        )}
        <div className="ph-input-buttons">
          {isSaved && !field.required && !disabled && (
            <InputButton
              label={strings['form.remove'](label)}
              onClick={() => form.setValue(path, undefined)}
            >
              <TrashIcon />
            </InputButton>
          )}
          {secret && !isSaved && !disabled && (
            <InputButton
              label={strings[revealed ? 'form.hide' : 'form.show'](label)}
              onClick={() => setRevealed(!revealed)}
            >
              {revealed ? <EyeOffIcon /> : <EyeIcon />}
            </InputButton>
          )}
        </div>
      </div>
    </FieldFrame>
  );
}
