import { newId } from '@porthole/client';
import type { DashboardFilter, SavedDashboard } from '@porthole/protocol';
import type { ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Button, PlusIcon, TrashIcon } from '../../ui/index.ts';
import { useDashboardScope } from '../context.ts';
import { editorStrings } from './strings.ts';

const TYPES = ['select', 'time_range', 'time_grain', 'number_range'] as const;

interface FilterEditorProps {
  onChange: (change: Partial<SavedDashboard>, gesture?: string) => void;
  onClose: () => void;
}

function Choice(props: {
  label: string;
  value: string;
  options: string[][];
  onChange: (value: string) => void;
}): ReactElement {
  return (
    <label className="ph-label">
      {props.label}
      <select
        className="ph-input"
        value={props.value}
        onChange={({ target }) => props.onChange(target.value)}
      >
        {props.options.map(([value, label = value]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

export function FilterEditor({ onChange, onClose }: FilterEditorProps): ReactElement {
  const { data, state, setState, filterValue } = useDashboardScope();
  const strings = useStrings(editorStrings);
  const { filters, cross_filters: crossFilters } = data.dashboard;
  // Each column lists the values of the first dataset that has it.
  const columns = new Map(
    data.charts
      .toReversed()
      .flatMap((chart) =>
        chart.dataset_columns.map((name) => [name, chart.datasource_id] as const),
      ),
  );
  const target = (column: string | undefined): Partial<DashboardFilter> => ({
    column,
    dataset_id: column ? columns.get(column) : undefined,
  });
  const [firstColumn] = columns.keys();

  function change(filter: DashboardFilter, next: Partial<DashboardFilter>, gesture?: string): void {
    const isOther = 'column' in next;
    onChange(
      {
        filters: filters.map((one) =>
          one === filter ? { ...one, ...next, ...(isOther && { default_value: null }) } : one,
        ),
      },
      gesture,
    );
    if (isOther) setState({ ...state, filters: { ...state.filters, [filter.id]: null } });
  }

  function remove({ id }: DashboardFilter): void {
    const others = filters.filter((one) => one.id !== id);
    onChange({
      filters: others.map((one) => ({
        ...one,
        depends_on: one.depends_on?.filter((parent) => parent !== id),
      })),
    });
  }

  function add(): void {
    const kind = firstColumn
      ? { type: 'select' as const, ...target(firstColumn) }
      : { type: 'time_range' as const };
    onChange({
      filters: [...filters, { id: newId('filter'), name: strings['editor.newFilter'], ...kind }],
    });
  }

  return (
    <Dialog title={strings['editor.filters']} onClose={onClose}>
      {filters.map((filter, index) => (
        <div key={filter.id} className="ph-edit-filter" role="group" aria-label={filter.name}>
          <label className="ph-label">
            {strings['editor.filterName']}
            <input
              className="ph-input"
              maxLength={250}
              value={filter.name}
              onChange={({ target: input }) =>
                change(filter, { name: input.value }, `name ${filter.id}`)
              }
            />
          </label>
          <Choice
            label={strings['editor.filterType']}
            value={filter.type}
            options={TYPES.filter((type) => firstColumn || type.startsWith('time')).map((type) => [
              type,
              strings[`editor.type.${type}`],
            ])}
            onChange={(type) =>
              change(filter, {
                type: type as DashboardFilter['type'],
                ...target(type.startsWith('time') ? undefined : (filter.column ?? firstColumn)),
              })
            }
          />
          {!filter.type.startsWith('time') && (
            <Choice
              label={strings['editor.filterColumn']}
              value={filter.column ?? ''}
              options={[...new Set([...columns.keys(), filter.column ?? ''])].map((name) => [name])}
              onChange={(column) => change(filter, target(column))}
            />
          )}
          {filter.type === 'select' && index > 0 && (
            <Choice
              label={strings['editor.filterParent']}
              value={filter.depends_on?.[0] ?? ''}
              options={[
                ['', strings['editor.none']],
                ...filters
                  .slice(0, index)
                  .filter(({ type }) => type !== 'time_grain')
                  .map(({ id, name }) => [id, name]),
              ]}
              onChange={(parent) => change(filter, { depends_on: parent ? [parent] : [] })}
            />
          )}
          <Button
            variant="ghost"
            size="small"
            aria-label={strings['editor.remove'](filter.name)}
            onClick={() => remove(filter)}
          >
            <TrashIcon />
          </Button>
        </div>
      ))}
      <div className="ph-edit-bar">
        <Button onClick={add}>
          <PlusIcon /> {strings['editor.addFilter']}
        </Button>
        {filters.length > 0 && (
          <Button
            variant="link"
            onClick={() =>
              onChange({
                filters: filters.map((one) => ({ ...one, default_value: filterValue(one) })),
              })
            }
          >
            {strings['editor.keepValues']}
          </Button>
        )}
      </div>
      <label className="ph-filter-option">
        <input
          type="checkbox"
          checked={crossFilters}
          onChange={() => onChange({ cross_filters: !crossFilters })}
        />
        {strings['editor.crossFilters']}
      </label>
      <Button variant="primary" onClick={onClose}>
        {strings['editor.done']}
      </Button>
    </Dialog>
  );
}
