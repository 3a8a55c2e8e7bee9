import { isRecord } from '@porthole/client';
import { useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { Button, PlusIcon } from '../../ui/index.ts';
import { useField } from '../context.ts';
import { ErrorText, GroupFrame } from '../field-frame.tsx';
import { ItemRow } from './item-row.tsx';

/** An object whose keys the user names, such as Pydantic's `dict[str, str]`. */
export function MapControl(): ReactElement {
  const scope = useField();
  const { form, field, label, strings, disabled } = scope;
  const [text, setText] = useState('');
  const list = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const entries = isRecord(field.value) ? field.value : {};
  const key = text.trim();
  const isTaken = Object.hasOwn(entries, key);

  function add(): void {
    if (!key || isTaken) return input.current?.focus();
    flushSync(() => {
      form.setValue(field.path, { ...entries, [key]: undefined });
      setText('');
    });
    const position = Object.keys({ ...entries, [key]: undefined }).indexOf(key);
    list.current?.children[position]?.querySelector<HTMLElement>('input, textarea')?.focus();
  }

  function remove(name: unknown): void {
    form.setValue(
      field.path,
      Object.fromEntries(Object.entries(entries).filter(([other]) => other !== name)),
    );
    input.current?.focus();
  }

  return (
    <GroupFrame scope={scope}>
      <div ref={list} className="ph-fields">
        {field.children.map((item) => (
          <ItemRow
            key={item.name}
            scope={scope}
            item={item}
            onRemove={() => remove(item.path.at(-1))}
          />
        ))}
        <div className="ph-map-add">
          <input
            ref={input}
            className="ph-input"
            aria-label={strings['form.newKey'](label)}
            placeholder={strings['form.newKey'](label)}
            value={text}
            disabled={disabled}
            onChange={({ target }) => setText(target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              add();
            }}
          />
          <Button disabled={disabled} onClick={add}>
            <PlusIcon />
            {strings['form.add'](label)}
          </Button>
        </div>
        {isTaken && <ErrorText>{strings['form.duplicateKey']}</ErrorText>}
      </div>
    </GroupFrame>
  );
}
