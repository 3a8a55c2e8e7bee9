import type { Aggregate, Dataset, QueryMetric, TimeGrain } from '@porthole/protocol';
import type { ChartDefinition } from '@porthole/react';
import type { ReactNode } from 'react';
import { Icon } from '../ui/icon.tsx';
import { Select } from '../ui/select.tsx';
import { CHART_TYPES, choicesOf, queryOf, type ChartChoices } from './chart-choices.ts';
import { GRAIN_NAMES, metricName } from './chart-names.ts';

const TYPE_NAMES = { line: 'Line', bar: 'Bar', table: 'Table' };

function metricsOf(dataset: Dataset): QueryMetric[] {
  const simple = dataset.columns.flatMap(({ column_name, type_generic }) => {
    const aggregates: Aggregate[] =
      type_generic === 0 ? ['SUM', 'AVG', 'MIN', 'MAX'] : ['COUNT_DISTINCT'];
    return aggregates.map((aggregate): QueryMetric => {
      const metric = { expressionType: 'SIMPLE', aggregate, column: { column_name } } as const;
      return { ...metric, label: metricName(metric) };
    });
  });
  return [...dataset.metrics.map(({ metric_name }) => metric_name), ...simple];
}

interface ChartControlsProps {
  dataset: Dataset;
  draft: ChartDefinition;
  onChange: (draft: ChartDefinition) => void;
}

export function ChartControls({ dataset, draft, onChange }: ChartControlsProps): ReactNode {
  const choices = choicesOf(draft.query);
  const columns = dataset.columns.filter((column) => column.groupby);
  const names = columns.map((column) => column.column_name);
  const times = columns.filter((column) => column.is_dttm).map((column) => column.column_name);
  const metrics = metricsOf(dataset);

  function change(changes: Partial<ChartChoices>, type = draft.type): void {
    const query = queryOf({ ...choices, ...changes }, dataset);
    const { filters } = draft.query;
    onChange({ ...draft, type, query: filters ? { ...query, filters } : query });
  }

  function changeType(type: ChartDefinition['type']): void {
    // Only a table can show rows that are not grouped.
    if (type !== 'table' && choices.x === undefined) change({ x: times[0] ?? names[0] }, type);
    else onChange({ ...draft, type });
  }

  return (
    <>
      <div className="segmented" role="group" aria-label="Chart type">
        {CHART_TYPES.map((type) => (
          <button
            key={type}
            type="button"
            aria-pressed={type === draft.type}
            onClick={() => changeType(type)}
          >
            <Icon name={type} />
            {TYPE_NAMES[type]}
          </button>
        ))}
      </div>
      <Select
        label={draft.type === 'table' ? 'Group by' : 'X axis'}
        none={draft.type === 'table' ? 'Nothing: show rows' : undefined}
        options={names}
        value={choices.x}
        onChange={(x) => change({ x })}
      />
      {choices.x !== undefined && (
        <>
          {times.includes(choices.x) && (
            <Select
              label="Time grain"
              options={Object.keys(GRAIN_NAMES)}
              nameOf={(grain) => GRAIN_NAMES[grain as TimeGrain] ?? grain}
              value={choices.grain}
              onChange={(grain) => change({ grain: grain as TimeGrain })}
            />
          )}
          <Select
            label="Metric"
            options={metrics.map(metricName)}
            value={metricName(choices.metric)}
            onChange={(name) =>
              change({
                metric: metrics.find((metric) => metricName(metric) === name) ?? choices.metric,
              })
            }
          />
          <Select
            label="Split by"
            none="Nothing"
            options={names.filter((name) => name !== choices.x && !times.includes(name))}
            value={choices.series}
            onChange={(series) => change({ series })}
          />
        </>
      )}
    </>
  );
}
