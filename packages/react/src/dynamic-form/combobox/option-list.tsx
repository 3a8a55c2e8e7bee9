import { indexOfValue, type FieldOption } from '@porthole/client';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { CheckIcon } from '../../ui/index.ts';
import type { FieldScope } from '../context.ts';

const ROW_HEIGHT = 32;
const ROWS_ABOVE = 3;
const ROWS_DRAWN = 17;

interface OptionListProps {
  scope: FieldScope;
  rows: FieldOption[];
  typedRow: FieldOption | undefined;
  active: number;
  chosen: FieldOption[];
  onChoose: (option: FieldOption) => void;
}

/** Draws only the rows near the visible ones, so that its cost does not grow with the list. */
export function OptionList(props: OptionListProps): ReactElement {
  const { scope, rows, typedRow, active, chosen, onChoose } = props;
  const { id, field, strings } = scope;
  const list = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(Math.max(active, 0));

  useEffect(() => {
    const element = list.current;
    if (!element) return;
    const top = Math.max(active, 0) * ROW_HEIGHT;
    const least = top + ROW_HEIGHT - element.clientHeight;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, least));
    setTopRow(Math.floor(element.scrollTop / ROW_HEIGHT));
  }, [active, rows.length]);

  const first = Math.max(0, Math.min(topRow - ROWS_ABOVE, rows.length - ROWS_DRAWN));
  const drawn = Array.from({ length: Math.min(ROWS_DRAWN, rows.length) }, (_, at) => first + at);
  // `aria-activedescendant` must name an element, also when that row is scrolled away.
  if (active >= 0 && !drawn.includes(active)) drawn.push(active);

  return (
    <div
      ref={list}
      id={`${id}-list`}
      className="ph-listbox"
      role="listbox"
      tabIndex={-1}
      aria-labelledby={`${id}-label`}
      aria-multiselectable={field.kind === 'choices' || undefined}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <div
        className="ph-listbox-rows"
        role="presentation"
        style={{ height: rows.length * ROW_HEIGHT }}
      >
        {drawn.map((index) => {
          const option = rows[index];
          if (!option) return null;
          const isChosen = indexOfValue(chosen, option.value) >= 0;
          return (
            <div
              key={index}
              id={`${id}-list-${index}`}
              className="ph-option"
              role="option"
              aria-selected={isChosen}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
              data-active={index === active || undefined}
              title={option.label.length > 40 ? option.label : undefined}
              style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
              onClick={() => onChoose(option)}
            >
              <span>
                {option === typedRow ? strings['form.useTyped'](option.label) : option.label}
              </span>
              {isChosen && <CheckIcon />}
            </div>
          );
        })}
      </div>
    </div>
  );
}
