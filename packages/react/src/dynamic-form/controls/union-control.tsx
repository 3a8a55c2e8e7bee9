import type { ReactElement } from 'react';
import { useField } from '../context.ts';
import { DispatchFields } from '../dispatch-field.tsx';
import { GroupFrame } from '../field-frame.tsx';

export function UnionControl(): ReactElement {
  const scope = useField();
  const { form, field, id, label, strings, disabled } = scope;
  const variants = field.options.map(({ label: text }, index) => ({
    text: strings['form.schemaText'](text, field.name),
    index: index as number | undefined,
  }));
  if (!field.required) variants.unshift({ text: strings['form.none'], index: undefined });
  return (
    <GroupFrame scope={scope}>
      {variants.length > 1 && (
        <div className="ph-segments" role="radiogroup" aria-label={label || undefined}>
          {variants.map(({ text, index }) => (
            <label key={index ?? 'none'} className="ph-segment">
              <input
                type="radio"
                name={id}
                checked={index === field.variant}
                disabled={disabled}
                onChange={() => form.selectVariant(field.path, index)}
              />
              {text}
            </label>
          ))}
        </div>
      )}
      {/* A new variant starts with new controls: nothing stays revealed or half read. */}
      <DispatchFields key={field.variant} fields={field.children} />
    </GroupFrame>
  );
}
