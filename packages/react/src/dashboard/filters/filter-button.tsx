import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { usePressOutside } from '../../hooks/use-press-outside.ts';
import { ChevronDownIcon } from '../../ui/index.ts';
import { Popup } from '../../ui/popup.tsx';
import { useDashboardScope } from '../context.ts';

interface FilterButtonProps {
  name: string;
  /** What is chosen, in a few words. */
  summary: string;
  isSet: boolean;
  /** The panel, mounted only while it is open. */
  children: (close: () => void) => ReactNode;
}

/** A filter's name and value, which opens a panel to change it. */
export function FilterButton({ name, summary, isSet, children }: FilterButtonProps): ReactElement {
  const { isPrint } = useDashboardScope();
  const anchor = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    if (!isOpen) return;
    anchor.current
      ?.querySelector<HTMLElement>('.ph-filter-panel :is(input, button)')
      ?.focus({ preventScroll: true });
  }, [isOpen]);
  usePressOutside(anchor, isOpen ? () => setOpen(false) : undefined);

  function close(): void {
    setOpen(false);
    anchor.current?.querySelector('button')?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!isOpen) return;
    const stops = [
      ...(anchor.current?.querySelectorAll<HTMLElement>(
        '.ph-filter-panel :is([type=search], .ph-filter-option)',
      ) ?? []),
    ];
    const at = stops.findIndex((stop) => stop.contains(event.target as Node));
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape') close();
    else if (step && at >= 0)
      (stops[at + step]?.querySelector('input') ?? stops[at + step])?.focus();
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={anchor}
      className="ph-filter"
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget, relatedTarget }) =>
        relatedTarget && !currentTarget.contains(relatedTarget) && setOpen(false)
      }
    >
      <button
        type="button"
        className="ph-filter-button"
        data-set={isSet}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        disabled={isPrint}
        onClick={() => setOpen(!isOpen)}
      >
        <span className="ph-filter-name">{name}</span>{' '}
        <bdi className="ph-filter-value">{summary}</bdi>
        {!isPrint && <ChevronDownIcon />}
      </button>
      {isOpen && (
        <Popup anchor={anchor} width={280} align="start" takesFocus>
          <div className="ph-filter-panel" role="dialog" aria-label={name}>
            {children(close)}
          </div>
        </Popup>
      )}
    </div>
  );
}
