import { indexOfValue, isBlank, valueLabel, type FieldOption } from '@porthole/client';
import { useMemo, useRef, type ReactElement } from 'react';
import { CloseIcon } from '../../ui/index.ts';
import { Combobox } from '../combobox/combobox.tsx';
import { useField } from '../context.ts';
import { FieldFrame } from '../field-frame.tsx';
import { InputButton } from './input-button.tsx';
import { LookupStatus, RefreshButton } from './lookup-status.tsx';

/** One or several values from a list, be it fixed or looked up. */
export function ChoiceControl(): ReactElement {
  const scope = useField();
  const { form, field, strings, disabled } = scope;
  const { path, name, value, lookup } = field;
  const isMultiple = field.kind === 'choices';
  const input = useRef<HTMLInputElement>(null);
  // The labels of options that a search found, which the field's own list lacks.
  const picked = useRef(new Map<unknown, string>());

  const translate = lookup ? undefined : strings['form.schemaText'];
  const options = useMemo(
    () =>
      translate
        ? field.options.map((option) => ({ ...option, label: translate(option.label, name) }))
        : field.options,
    [field.options, translate, name],
  );
  const values: unknown[] =
    isMultiple && Array.isArray(value) ? value : isBlank(value) ? [] : [value];
  const chosen = values.map(
    (item) =>
      options[indexOfValue(options, item)] ?? {
        value: item,
        label: picked.current.get(item) ?? valueLabel(item),
      },
  );

  function choose(option: FieldOption | undefined): void {
    if (option) picked.current.set(option.value, option.label);
    if (!isMultiple || !option) return form.setValue(path, option?.value);
    const index = indexOfValue(chosen, option.value);
    form.setValue(path, index < 0 ? [...values, option.value] : values.toSpliced(index, 1));
  }

  return (
    <FieldFrame
      scope={scope}
      actions={lookup && <RefreshButton scope={scope} lookup={lookup} />}
      status={lookup && <LookupStatus scope={scope} lookup={lookup} />}
    >
      {isMultiple && chosen.length > 0 && (
        <ul className="ph-chips" aria-labelledby={`${scope.id}-label`}>
          {chosen.map((option) => (
            <li key={valueLabel(option.value)} className="ph-chip">
              <span>{option.label}</span>
              <InputButton
                label={strings['form.remove'](option.label)}
                disabled={disabled}
                onClick={() => {
                  choose(option);
                  input.current?.focus();
                }}
              >
                <CloseIcon />
              </InputButton>
            </li>
          ))}
        </ul>
      )}
      <Combobox scope={scope} input={input} options={options} chosen={chosen} onChoose={choose} />
    </FieldFrame>
  );
}
