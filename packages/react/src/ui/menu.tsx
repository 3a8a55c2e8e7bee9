import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
} from 'react';
import { usePressOutside } from '../hooks/use-press-outside.ts';
import { Popup } from './popup.tsx';
import { Spinner } from './spinner.tsx';

export interface MenuItem {
  label: string;
  /** The menu waits for a promise, and stays open if that gives false. */
  run: () => void | Promise<boolean>;
}

interface MenuProps {
  /** Holds the button that opened it. */
  anchor: RefObject<HTMLElement | null>;
  align?: 'start';
  label: string;
  items: MenuItem[];
  note?: string | undefined;
  failure?: string | undefined;
  onClose: () => void;
}

export function Menu(props: MenuProps): ReactElement {
  const { anchor, align, label, items, note, failure, onClose } = props;
  const list = useRef<HTMLDivElement>(null);
  const [busy, setBusy] = useState<string>();
  useEffect(() => list.current?.querySelector('button')?.focus({ preventScroll: true }), []);
  usePressOutside(anchor, onClose);

  function close(): void {
    anchor.current?.querySelector('button')?.focus();
    onClose();
  }

  async function choose(item: MenuItem): Promise<void> {
    if (busy !== undefined) return;
    const work = item.run();
    if (work) setBusy(item.label);
    if (!work || (await work)) close();
    setBusy(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const buttons = [...(list.current?.querySelectorAll('button') ?? [])];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const to = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[
      event.key
    ];
    if (event.key === 'Escape' || event.key === 'Tab') close();
    else if (to === undefined) return;
    else buttons.at(to)?.focus();
    if (event.key !== 'Tab') event.preventDefault();
  }

  return (
    <Popup anchor={anchor} width={220} align={align}>
      <div ref={list} className="ph-menu" role="menu" aria-label={label} onKeyDown={onKeyDown}>
        {items.map((item, index) => (
          <button
            key={`${index} ${item.label}`}
            type="button"
            className="ph-menu-item"
            role="menuitem"
            tabIndex={-1}
            onClick={() => void choose(item)}
          >
            {item.label}
            {busy === item.label && <Spinner />}
          </button>
        ))}
      </div>
      {failure && (
        <p className="ph-menu-note" role="alert">
          {failure}
        </p>
      )}
      {note && <p className="ph-menu-note">{note}</p>}
    </Popup>
  );
}
