import { filterOptions, indexOfValue, type FieldOption } from '@porthole/client';
import { useMemo, useState, type KeyboardEvent } from 'react';
import type { FieldScope } from '../context.ts';
import { parseText } from '../controls/parse-text.ts';

export interface ComboboxOptions {
  scope: FieldScope;
  options: FieldOption[];
  chosen: FieldOption[];
  /** Undefined clears the field. In a multi-select, an option that is chosen already is dropped. */
  onChoose: (option: FieldOption | undefined) => void;
}

interface ComboboxState {
  isOpen: boolean;
  /** The typed text. Undefined while the input shows the chosen option. */
  query: string | undefined;
  rows: FieldOption[];
  /** The last row, when it offers the typed text itself. */
  typedRow: FieldOption | undefined;
  active: number;
  open: () => void;
  type: (text: string) => void;
  choose: (option: FieldOption | undefined) => void;
  leave: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** The behaviour of an editable combobox with a list, as the ARIA Authoring Practices give it. */
export function useCombobox({ scope, options, chosen, onChoose }: ComboboxOptions): ComboboxState {
  const { form, field } = scope;
  const { lookup } = field;
  const isMultiple = field.kind === 'choices';
  const [isOpen, setOpen] = useState(false);
  const [query, setQuery] = useState<string>();
  // By value, not by position, so that the highlight stays on its option when the list changes.
  const [moved, setMoved] = useState<{ to: unknown }>();

  const text = query?.trim() ?? '';
  const search = text && lookup?.search?.text === text ? lookup.search : undefined;
  const found = search?.status === 'ready' ? search.options : undefined;
  const matches = useMemo(() => {
    if (!found) return filterOptions(options, text);
    const ranked = filterOptions(found, text);
    return ranked.length === found.length ? ranked : found;
  }, [found, options, text]);
  const [best] = matches;
  const exact = text && best && (best.label === text || best.value === text) ? best : undefined;
  const offersTyped = text && !exact && field.allowsCustom && search?.status !== 'loading';
  const typedRow = offersTyped ? { value: parseText(text, field), label: text } : undefined;
  const rows = typedRow ? [...matches, typedRow] : matches;

  let active = text && rows.length ? 0 : -1;
  const wanted = moved ? moved.to : query === undefined && !isMultiple ? field.value : undefined;
  if (isOpen) active = Math.max(active, indexOfValue(rows, wanted));

  function type(typed: string | undefined): void {
    setQuery(typed);
    setMoved(undefined);
    setOpen(typed !== undefined);
    form.search(field.path, typed ?? '');
  }

  function choose(option: FieldOption | undefined): void {
    if (isMultiple && !text) setMoved({ to: option?.value });
    else type(undefined);
    onChoose(option);
  }

  function leave(): void {
    // In a list that can be searched, text that names no option was only a search.
    const wasSearch = lookup?.truncated || (isMultiple && matches.length > 0);
    const typed = exact ?? (wasSearch ? undefined : typedRow);
    const isCleared = query !== undefined && !text && !isMultiple;
    const isNew = typed && indexOfValue(chosen, typed.value) < 0;
    if (isNew || isCleared) onChoose(typed);
    type(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const { key } = event;
    const step = STEPS[key];
    if (key === 'Tab' && isOpen && moved && rows[active] && !isMultiple)
      return choose(rows[active]);
    if (step && (isOpen || key.startsWith('Arrow'))) {
      setOpen(true);
      const from = active < 0 && step < 0 ? rows.length : active;
      const to = Math.max(0, Math.min(rows.length - 1, from + step));
      const stays = event.altKey || (!isOpen && !isMultiple && chosen.length > 0);
      if (!stays) setMoved({ to: rows[to]?.value });
    } else if (isOpen && query === undefined && (key === 'Home' || key === 'End')) {
      setMoved({ to: rows.at(key === 'Home' ? 0 : -1)?.value });
    } else if (key === 'Enter' && isOpen) {
      if (rows[active]) choose(rows[active]);
      else if (!text) leave();
    } else if (key === 'Escape' && isOpen) {
      // The host's dialog must stay open.
      event.stopPropagation();
      type(undefined);
    } else return;
    event.preventDefault();
  }

  const open = (): void => setOpen(true);
  return { isOpen, query, rows, typedRow, active, open, type, choose, leave, onKeyDown };
}
