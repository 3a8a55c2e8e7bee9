import { chartItemsOf, labelOf, type ChartItem } from '@porthole/client';
import type { DashboardFilter, QueryFilter } from '@porthole/protocol';
import { useSyncExternalStore, type ComponentType, type ReactElement } from 'react';
import { resultColumns } from '../../chart/format/result-columns.ts';
import { timeFormat } from '../../chart/format/time-format.ts';
import { chartStrings } from '../../chart/strings.ts';
import { usePorthole } from '../../provider/context.ts';
import { useStrings } from '../../strings/index.ts';
import { Button, CloseIcon } from '../../ui/index.ts';
import { useDashboardScope } from '../context.ts';
import { dashboardStrings } from '../strings.ts';
import { NumberFilter, TimeFilter } from './range-filters.tsx';
import { plainLabel, SelectFilter } from './select-filter.tsx';

const CONTROLS: Record<DashboardFilter['type'], ComponentType<{ filter: DashboardFilter }>> = {
  select: SelectFilter,
  time_range: TimeFilter,
  time_grain: TimeFilter,
  number_range: NumberFilter,
};

/** A point that was clicked. It shows on every tab, since it filters them all. */
function SelectionChip({
  item,
  filters,
}: {
  item: ChartItem;
  filters: QueryFilter[];
}): ReactElement {
  const { observerOf, select, isPrint } = useDashboardScope();
  const { locale } = usePorthole();
  const strings = { ...useStrings(chartStrings), ...useStrings(dashboardStrings) };
  const observer = observerOf(item);
  const { data } = useSyncExternalStore(observer.subscribe, observer.snapshot, observer.snapshot);
  const columns = data ? resultColumns(data, locale, strings) : [];
  const parts = filters.map(({ col, val, grain }) => {
    const column = columns.find(({ name }) => name === labelOf(col));
    const written =
      grain && val != null ? timeFormat([val], grain, locale, strings)(val) : column?.format(val);
    return `${column?.title ?? labelOf(col)}: ${written ?? plainLabel(val, strings)}`;
  });
  const text = parts.join(', ');
  return (
    <button
      type="button"
      className="ph-filter-button"
      data-set="true"
      disabled={isPrint}
      aria-label={strings['dashboard.removeSelection'](text)}
      onClick={() => select(item.id, undefined)}
    >
      <bdi className="ph-filter-value">{text}</bdi>
      {!isPrint && <CloseIcon />}
    </button>
  );
}

export function FilterBar(): ReactElement | null {
  const { data, state, setState, isPrint } = useDashboardScope();
  const strings = useStrings(dashboardStrings);
  const { filters, layout, cross_filters: crossFilters } = data.dashboard;
  const selections = (crossFilters ? chartItemsOf(layout) : []).flatMap((item) => {
    const picked = state.selections?.[item.id]?.filters;
    return Array.isArray(picked) ? [{ item, filters: picked }] : [];
  });
  if (filters.length + selections.length === 0) return null;
  const isChanged = selections.length > 0 || Object.keys(state.filters ?? {}).length > 0;
  return (
    <div className="ph-filter-bar" role="group" aria-label={strings['dashboard.filters']}>
      {filters.map((filter) => {
        const Control = CONTROLS[filter.type];
        return <Control key={filter.id} filter={filter} />;
      })}
      {selections.map((selection) => (
        <SelectionChip key={selection.item.id} {...selection} />
      ))}
      {isChanged && !isPrint && (
        <Button variant="ghost" size="small" onClick={() => setState({ tab: state.tab })}>
          {strings['dashboard.reset']}
        </Button>
      )}
    </div>
  );
}
