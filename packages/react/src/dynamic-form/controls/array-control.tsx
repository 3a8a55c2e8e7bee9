import { useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { Button, PlusIcon } from '../../ui/index.ts';
import { useField } from '../context.ts';
import { GroupFrame } from '../field-frame.tsx';
import { ItemRow } from './item-row.tsx';

export function ArrayControl(): ReactElement {
  const scope = useField();
  const { form, field, label, strings, disabled } = scope;
  const list = useRef<HTMLDivElement>(null);
  const items: unknown[] = Array.isArray(field.value) ? field.value : [];

  function add(): void {
    flushSync(() => form.setValue(field.path, [...items, undefined]));
    list.current?.children[items.length]?.querySelector<HTMLElement>('input, textarea')?.focus();
  }

  function remove(index: number): void {
    flushSync(() => form.setValue(field.path, items.toSpliced(index, 1)));
    (list.current?.lastElementChild as HTMLElement | null)?.focus();
  }

  return (
    <GroupFrame scope={scope}>
      <div ref={list} className="ph-fields">
        {field.children.map((item, index) => (
          <ItemRow key={item.name} scope={scope} item={item} onRemove={() => remove(index)} />
        ))}
        <Button
          size="small"
          disabled={disabled || items.length >= Number(field.schema.maxItems)}
          onClick={add}
        >
          <PlusIcon />
          {strings['form.add'](label)}
        </Button>
      </div>
    </GroupFrame>
  );
}
