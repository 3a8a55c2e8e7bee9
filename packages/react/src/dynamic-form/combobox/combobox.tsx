import type { ReactElement, RefObject } from 'react';
import { ChevronDownIcon, CloseIcon } from '../../ui/index.ts';
import type { FieldScope } from '../context.ts';
import { InputButton } from '../controls/input-button.tsx';
import { hasLeft } from '../typing.ts';
import { OptionList } from './option-list.tsx';
import { Popup } from '../../ui/popup.tsx';
import { useCombobox, type ComboboxOptions } from './use-combobox.ts';

/** What the list says about the typed text, below its rows. */
function searchNote({ field, strings }: FieldScope, rows: number): string | undefined {
  const { search, status = 'ready' } = field.lookup ?? {};
  if (search?.status === 'loading') return strings['form.searching'];
  if (search?.error)
    return strings['form.searchFailed'](strings['form.error.backend'](search.error.message));
  if (search?.truncated) return strings['form.searchTruncated'];
  return rows === 0 && status === 'ready' ? strings['form.noMatches'] : undefined;
}

export function Combobox(
  props: ComboboxOptions & { input: RefObject<HTMLInputElement | null> },
): ReactElement {
  const { scope, input, chosen } = props;
  const { field, id, label, strings, disabled, aria } = scope;
  const box = useCombobox(props);
  const { query, rows, active } = box;
  const isMultiple = field.kind === 'choices';
  const status = field.lookup?.status;
  const isOpen = box.isOpen && !disabled;
  const showsList = isOpen && rows.length > 0;
  const note = isOpen && query ? searchNote(scope, rows.length) : undefined;
  const current = isMultiple ? undefined : chosen[0];
  const canClear = current && !field.required && !disabled;
  const isManual = status === 'failed' || status === 'empty';

  return (
    <div className="ph-input-wrap" data-buttons={canClear ? 2 : 1} data-status={status}>
      <input
        {...aria}
        ref={input}
        id={id}
        className="ph-input"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={showsList}
        aria-controls={showsList ? `${id}-list` : undefined}
        aria-activedescendant={showsList && active >= 0 ? `${id}-list-${active}` : undefined}
        aria-required={field.required}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        disabled={disabled}
        placeholder={
          status === 'waiting' ? undefined : strings[isManual ? 'form.typeName' : 'form.choose']
        }
        value={query ?? current?.label ?? ''}
        onChange={({ target }) => box.type(target.value)}
        onKeyDown={box.onKeyDown}
        onClick={({ currentTarget }) => {
          // Typing then searches, and does not edit the chosen label.
          if (query === undefined && !isManual) currentTarget.select();
          box.open();
        }}
        onBlur={({ target }) => hasLeft(target) && box.leave()}
      />
      <div className="ph-input-buttons">
        {canClear && (
          <InputButton
            label={strings['form.clear'](label)}
            tabIndex={-1}
            onClick={() => box.choose(undefined)}
          >
            <CloseIcon />
          </InputButton>
        )}
        <ChevronDownIcon />
      </div>
      {(showsList || note) && (
        <Popup anchor={input}>
          {showsList && (
            <OptionList
              scope={scope}
              rows={rows}
              typedRow={box.typedRow}
              active={active}
              chosen={chosen}
              onChoose={box.choose}
            />
          )}
          {note && (
            <p className="ph-popup-note" aria-hidden="true">
              {note}
            </p>
          )}
        </Popup>
      )}
      <span className="ph-visually-hidden" aria-live="polite">
        {note ?? (showsList && query ? strings['form.optionCount'](rows.length) : '')}
      </span>
    </div>
  );
}
