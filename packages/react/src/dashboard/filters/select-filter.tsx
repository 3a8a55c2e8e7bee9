import { valuesQuery } from '@porthole/client';
import type { DashboardFilter, FilterValue } from '@porthole/protocol';
import { useEffect, useState, type ReactElement } from 'react';
import { resultColumns } from '../../chart/format/result-columns.ts';
import { chartStrings, type ChartStrings } from '../../chart/strings.ts';
import { useChart } from '../../chart/use-chart.ts';
import { usePorthole } from '../../provider/context.ts';
import { useStrings } from '../../strings/index.ts';
import { Button, Spinner } from '../../ui/index.ts';
import { useDashboardScope } from '../context.ts';
import { dashboardStrings } from '../strings.ts';
import { FilterButton } from './filter-button.tsx';

const SEARCH_AFTER_MS = 200;

export function plainLabel(value: unknown, strings: ChartStrings): string {
  if (typeof value === 'boolean') return strings[value ? 'chart.true' : 'chart.false'];
  return value == null ? strings['chart.null'] : String(value) || strings['chart.blank'];
}

interface ValueListProps {
  filter: DashboardFilter;
  chosen: FilterValue[];
  /** With the label of the value that was clicked, since a time is only a number until it is written. */
  onChange: (values: FilterValue[], labels: Map<unknown, string>) => void;
}

function ValueList({ filter, chosen, onChange }: ValueListProps): ReactElement {
  const { data, state, hostFilters, timeZone } = useDashboardScope();
  const { locale } = usePorthole();
  const strings = { ...useStrings(chartStrings), ...useStrings(dashboardStrings) };
  const [typed, setTyped] = useState('');
  const [search, setSearch] = useState('');
  const query = valuesQuery(filter, {
    filters: data.dashboard.filters,
    charts: data.charts,
    state,
    hostFilters,
    search,
  });
  const values = useChart({
    definition: { datasetId: filter.dataset_id as number, type: 'values', query },
    timeZone,
  });
  // The server is asked only for what a list that was cut cannot hold.
  const asksServer = search !== '' || values.data?.result.truncated === true;
  useEffect(() => {
    const timer = setTimeout(() => setSearch(asksServer ? typed.trim() : ''), SEARCH_AFTER_MS);
    return () => clearTimeout(timer);
  }, [typed, asksServer]);

  const format =
    (values.data && resultColumns(values.data, locale, strings)[0]?.format) ??
    ((value: unknown) => plainLabel(value, strings));
  const listed =
    values.data?.result.data.map((row) => row[filter.column as string] as FilterValue) ?? [];
  const labels = new Map(
    [...chosen.filter((value) => !listed.includes(value)), ...listed].map((value) => [
      value,
      format(value),
    ]),
  );
  // The server matches a time as `2024-03-05`, which its label need not hold.
  const isFound = values.status === 'ready' && search !== '' && search === typed.trim();
  const options = [...labels].filter(
    ([value, label]) =>
      (isFound && listed.includes(value)) ||
      label.toLowerCase().includes(typed.trim().toLowerCase()),
  );
  const toggled = (value: FilterValue): FilterValue[] => {
    if (chosen.includes(value)) return chosen.filter((one) => one !== value);
    return filter.multiple === false ? [value] : [...chosen, value];
  };

  return (
    <>
      <input
        className="ph-input"
        type="search"
        aria-label={strings['dashboard.search'](filter.name)}
        placeholder={strings['dashboard.search'](filter.name)}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <div
        className="ph-filter-options"
        role="group"
        aria-label={filter.name}
        aria-busy={values.status === 'loading'}
      >
        {options.map(([value, label]) => (
          <label key={JSON.stringify(value)} className="ph-filter-option">
            <input
              type="checkbox"
              checked={chosen.includes(value)}
              onChange={() => onChange(toggled(value), labels)}
            />
            <bdi>{label}</bdi>
          </label>
        ))}
      </div>
      <p className="ph-filter-status" role="status">
        {values.status === 'loading' && <Spinner />}
        {values.error?.message}
        {values.status === 'ready' && options.length === 0 && strings['dashboard.noValues']}
        {values.status === 'ready' &&
          values.data?.result.truncated &&
          strings['dashboard.moreValues']}
      </p>
      {values.error && (
        <Button size="small" onClick={() => void values.reload()}>
          {strings['dashboard.retry']}
        </Button>
      )}
      <Button variant="link" disabled={chosen.length === 0} onClick={() => onChange([], labels)}>
        {strings['dashboard.clear']}
      </Button>
    </>
  );
}

/** Asks how restored values are written, since a time is only a number until then. It draws nothing. */
function LabelFinder(
  props: Pick<ValueListProps, 'filter' | 'chosen'> & {
    onFound: (labels: Map<unknown, string>) => void;
  },
): null {
  const { filter, chosen, onFound } = props;
  const { timeZone } = useDashboardScope();
  const { locale } = usePorthole();
  const strings = useStrings(chartStrings);
  const col = filter.column as string;
  const query = { columns: [col], metrics: [], filters: [{ col, op: 'IN' as const, val: chosen }] };
  const { data } = useChart({
    definition: { datasetId: filter.dataset_id as number, type: 'values', query },
    timeZone,
  });
  useEffect(() => {
    const format = data && resultColumns(data, locale, strings)[0]?.format;
    if (format) onFound(new Map(chosen.map((value) => [value, format(value)])));
  }, [data, chosen, locale, strings, onFound]);
  return null;
}

export function SelectFilter({ filter }: { filter: DashboardFilter }): ReactElement {
  const { filterValue, setFilter } = useDashboardScope();
  const strings = { ...useStrings(chartStrings), ...useStrings(dashboardStrings) };
  const [labels, setLabels] = useState<Map<unknown, string>>();
  const chosen = (filterValue(filter) ?? []) as FilterValue[];
  const names = chosen.map((value) => labels?.get(value) ?? plainLabel(value, strings)).join(', ');
  const summary =
    chosen.length > 2
      ? strings['dashboard.chosen'](chosen.length)
      : names || strings['dashboard.all'];
  const lacksLabel =
    chosen.length <= 2 && chosen.some((value) => typeof value === 'number' && !labels?.has(value));
  return (
    <>
      {lacksLabel && <LabelFinder filter={filter} chosen={chosen} onFound={setLabels} />}
      <FilterButton name={filter.name} summary={summary} isSet={chosen.length > 0}>
        {(close) => (
          <ValueList
            filter={filter}
            chosen={chosen}
            onChange={(values, known) => {
              setLabels(known);
              setFilter(filter.id, values.length > 0 ? values : null);
              if (filter.multiple === false || values.length === 0) close();
            }}
          />
        )}
      </FilterButton>
    </>
  );
}
