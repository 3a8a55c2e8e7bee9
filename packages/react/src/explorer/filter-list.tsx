import {
  datasetColumn,
  labelOf,
  titleOfColumn,
  toFilter,
  toRule,
  valueKey,
  type FilterRule,
} from '@porthole/client';
import type { Dataset, QueryFilter } from '@porthole/protocol';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button, CloseIcon, PlusIcon } from '../ui/index.ts';
import { FilterForm, valueText } from './filter-form.tsx';
import type { ReadyExplorer } from './ready-explorer.ts';
import { useExplorerStrings, type ExplorerStrings } from './strings.ts';

const NAMED_VALUES = 4;

function describe(filter: QueryFilter, dataset: Dataset, strings: ExplorerStrings): string {
  const rule = toRule(filter, dataset);
  const column = datasetColumn(dataset, filter.col);
  const value = rule ? rule.value : filter.val;
  const values = value === undefined ? [] : [value].flat();
  const named = values
    .slice(0, NAMED_VALUES)
    .map((one) => valueText(one, strings))
    .join(', ');
  return [
    column ? titleOfColumn(column) : labelOf(filter.col),
    rule?.condition ? strings[`explorer.if.${rule.condition}`] : filter.op,
    named,
    values.length > NAMED_VALUES
      ? strings['explorer.moreValues'](values.length - NAMED_VALUES)
      : '',
  ]
    .join(' ')
    .trim();
}

/** The filter that is open. It is among the chart's only while its rule is complete. */
interface Editing {
  id: number;
  index: number;
  rule: FilterRule;
  stored: QueryFilter | undefined;
}

function FilterCard({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => card.current?.focus(), []);
  return (
    <div ref={card} className="ph-explorer-card" role="group" aria-label={label} tabIndex={-1}>
      {children}
    </div>
  );
}

export function FilterList({ explorer }: { explorer: ReadyExplorer }): ReactElement {
  const {
    dataset,
    choose,
    choices: { filters },
  } = explorer;
  const strings = useExplorerStrings();
  const [opened, setEditing] = useState<Editing>();
  // The host may have replaced the filters meanwhile.
  const editing =
    !opened?.stored || valueKey(opened.stored) === valueKey(filters[opened.index])
      ? opened
      : undefined;
  const footer = useRef<HTMLDivElement>(null);

  function edit(index: number, rule: FilterRule): void {
    setEditing({ id: (opened?.id ?? 0) + 1, index, rule, stored: filters[index] });
  }
  function close(): void {
    setEditing(undefined);
    footer.current?.querySelector('button')?.focus();
  }
  function change(open: Editing, rule: FilterRule): void {
    const stored = toFilter(rule);
    setEditing({ ...open, rule, stored });
    void choose({
      filters: filters.toSpliced(open.index, open.stored ? 1 : 0, ...(stored ? [stored] : [])),
    });
  }

  const rows = filters.map((filter, index) => {
    const text = describe(filter, dataset, strings);
    const rule = toRule(filter, dataset);
    return (
      <li key={index} className="ph-explorer-filter">
        {rule ? (
          <button
            type="button"
            aria-label={strings['explorer.editFilter'](text)}
            onClick={() => edit(index, rule)}
          >
            {text}
          </button>
        ) : (
          <span>{text}</span>
        )}
        <Button
          variant="ghost"
          size="small"
          aria-label={strings['explorer.removeFilter'](text)}
          onClick={() => {
            close();
            void choose({ filters: filters.toSpliced(index, 1) });
          }}
        >
          <CloseIcon />
        </Button>
      </li>
    );
  });
  if (editing) {
    rows.splice(
      editing.index,
      editing.stored ? 1 : 0,
      <li key={`open-${editing.id}`}>
        <FilterCard label={strings['explorer.filter']}>
          <FilterForm
            dataset={dataset}
            rule={editing.rule}
            onChange={(rule) => change(editing, rule)}
          />
          <Button size="small" onClick={close}>
            {strings['explorer.done']}
          </Button>
        </FilterCard>
      </li>,
    );
  }

  return (
    <>
      {rows.length > 0 && <ul className="ph-explorer-filters">{rows}</ul>}
      <div ref={footer}>
        <Button size="small" onClick={() => edit(filters.length, {})}>
          <PlusIcon />
          {strings['explorer.addFilter']}
        </Button>
      </div>
    </>
  );
}
