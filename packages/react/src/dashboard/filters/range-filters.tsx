import type { DashboardFilter, FilterValue } from '@porthole/protocol';
import { useState, type ReactElement } from 'react';
import { DAY_MS } from '../../chart/format/time-format.ts';
import { usePorthole } from '../../provider/context.ts';
import { useStrings } from '../../strings/index.ts';
import { Button, CheckIcon } from '../../ui/index.ts';
import { useDashboardScope } from '../context.ts';
import { dashboardStrings } from '../strings.ts';
import { FilterButton } from './filter-button.tsx';

type Ends = [string, string];

const DAYS = /^(\d{4}-\d\d-\d\d)? : (\d{4}-\d\d-\d\d)?$/;

const addDays = (day: string, days: number): string =>
  day && new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

function EndsForm(props: {
  type: 'date' | 'number';
  ends: Ends;
  onApply: (ends: Ends) => void;
}): ReactElement {
  const { type } = props;
  const strings = useStrings(dashboardStrings);
  const [ends, setEnds] = useState(props.ends);
  const [from, to] = ends;
  const isReversed =
    from !== '' && to !== '' && (type === 'date' ? to < from : Number(to) < Number(from));
  const apply = (): void => (isReversed ? undefined : props.onApply(ends));
  // Not a form element, as the dashboard may sit inside one of the host's.
  return (
    <div className="ph-filter-ends">
      {(['dashboard.from', 'dashboard.to'] as const).map((label, index) => (
        <label key={label} className="ph-label">
          {strings[label]}
          <input
            className="ph-input"
            type={type}
            step="any"
            max={type === 'date' ? '9998-12-31' : undefined}
            value={ends[index]}
            onChange={({ target }) => setEnds(ends.with(index, target.value) as Ends)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              apply();
            }}
          />
        </label>
      ))}
      {isReversed && (
        <p className="ph-filter-status" role="alert">
          {strings['dashboard.reversedRange']}
        </p>
      )}
      <Button size="small" disabled={isReversed} onClick={apply}>
        {strings['dashboard.apply']}
      </Button>
    </div>
  );
}

/** A time range or a time grain: presets, and for a range also two days. */
export function TimeFilter({ filter }: { filter: DashboardFilter }): ReactElement {
  const { filterValue, setFilter } = useDashboardScope();
  const { locale } = usePorthole();
  const strings = useStrings(dashboardStrings);
  const isRange = filter.type === 'time_range';
  const prefix = isRange ? 'dashboard.range.' : 'dashboard.grain.';
  const presets = new Map<string | null, string>(
    filter.column ? [] : [[null, strings['dashboard.ownSetting']]],
  );
  for (const [key, label] of Object.entries(strings))
    if (key.startsWith(prefix)) presets.set(key.slice(prefix.length), label as string);

  const value = filterValue(filter) as string | null;
  // A range ends before its second day, and people count the last day in.
  const [isDays, since = '', until = ''] = DAYS.exec(value ?? '') ?? [];
  const isReal = isDays && [since, until].every((day) => !day || !Number.isNaN(Date.parse(day)));
  const ends: Ends = isReal ? [since, addDays(until, -1)] : ['', ''];
  const write = (day: string): string =>
    day && new Date(day).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  const summary = isReal
    ? ends.map(write).join(' – ')
    : (presets.get(value) ?? value ?? strings['dashboard.range.No filter']);

  return (
    <FilterButton
      name={filter.name}
      summary={summary}
      isSet={value !== null && value !== 'No filter'}
    >
      {(close) => {
        const choose = (next: string | null): void => {
          setFilter(filter.id, next);
          close();
        };
        return (
          <>
            <div className="ph-filter-options">
              {[...presets].map(([preset, label]) => (
                <button
                  key={label}
                  type="button"
                  className="ph-filter-option"
                  aria-pressed={preset === value}
                  onClick={() => choose(preset)}
                >
                  {label}
                  {preset === value && <CheckIcon />}
                </button>
              ))}
            </div>
            {isRange && (
              <EndsForm
                type="date"
                ends={ends}
                onApply={([from, to]) => choose(from || to ? `${from} : ${addDays(to, 1)}` : null)}
              />
            )}
          </>
        );
      }}
    </FilterButton>
  );
}

export function NumberFilter({ filter }: { filter: DashboardFilter }): ReactElement {
  const { filterValue, setFilter } = useDashboardScope();
  const strings = useStrings(dashboardStrings);
  const value = filterValue(filter) as FilterValue[] | null;
  const [from, to] = [String(value?.[0] ?? ''), String(value?.[1] ?? '')];
  const summary =
    from && to
      ? `${from} – ${to}`
      : (from && `≥ ${from}`) || (to && `≤ ${to}`) || strings['dashboard.all'];
  return (
    <FilterButton name={filter.name} summary={summary} isSet={value !== null}>
      {(close) => (
        <EndsForm
          type="number"
          ends={[from, to]}
          onApply={(ends) => {
            // As text, so that no digit is lost.
            setFilter(filter.id, ends.some(Boolean) ? ends.map((end) => end || null) : null);
            close();
          }}
        />
      )}
    </FilterButton>
  );
}
