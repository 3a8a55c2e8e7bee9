import type { Dataset, DeclaredRollup, FormSchema } from '@porthole/protocol';
import type { ReactNode } from 'react';
import type { DatasetSectionProps } from '../datasets/dataset-parts.ts';
import { TableCard } from '../datasets/table-card.tsx';
import { DeleteButton } from '../ui/delete-button.tsx';
import { FormButton } from '../ui/form-button.tsx';
import { GRAINS } from './grains.ts';

type Metric = DeclaredRollup['metrics'][number];
type Values = Omit<DeclaredRollup, 'columns' | 'metrics'> &
  Record<'columns' | 'metrics', string[] | null>;

const NUMERIC = 0;

const labelOf = (metric: Metric): string =>
  typeof metric === 'string' ? metric : `${metric.aggregate}(${metric.column})`;
const nameOf = ({ columns }: DeclaredRollup): string => columns.join(', ') || 'Totals';
const isSame = (a: DeclaredRollup, b: DeclaredRollup): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

/** By label: the saved metrics, the aggregates that suit each column, and any that are declared already. */
function metricsOf({ metrics, columns, acceleration }: Dataset): Map<string, Metric> {
  const aggregates = columns.flatMap(({ column_name: column, type_generic }) =>
    (type_generic === NUMERIC
      ? (['SUM', 'AVG', 'MIN', 'MAX', 'COUNT_DISTINCT'] as const)
      : (['COUNT_DISTINCT'] as const)
    ).map((aggregate) => ({ aggregate, column })),
  );
  const all = [
    ...metrics.map((one) => one.metric_name),
    ...aggregates,
    ...acceleration.rollups.flatMap((one) => one.metrics),
  ];
  return new Map(all.map((metric) => [labelOf(metric), metric]));
}

export function DeclaredRollups({ dataset, update }: DatasetSectionProps): ReactNode {
  const { rollups } = dataset.acceleration;
  const metrics = metricsOf(dataset);
  const fields: Record<keyof Values, FormSchema> = {
    columns: {
      type: 'array',
      title: 'Columns',
      description: 'Those that charts group or filter by, and those of the row rules.',
      items: { enum: dataset.columns.map((one) => one.column_name) },
    },
    metrics: { type: 'array', title: 'Metrics', items: { enum: [...metrics.keys()] } },
    time_grain: {
      type: 'string',
      title: 'Time grain',
      enum: Object.keys(GRAINS),
      'x-enumNames': Object.values(GRAINS).map((name) => `By ${name}`),
    },
    time_zone: {
      type: 'string',
      title: 'Time zone',
      description: 'Such as Europe/Paris. Empty is UTC.',
    },
  };
  const form = { fields, required: ['time_grain'] };
  const toRollup = (values: Values): DeclaredRollup => ({
    ...values,
    columns: values.columns ?? [],
    metrics: (values.metrics ?? []).map((label) => metrics.get(label) ?? label),
  });
  const change = (edit: (all: DeclaredRollup[]) => DeclaredRollup[]): Promise<void> =>
    update(({ acceleration }) => ({
      acceleration: { ...acceleration, rollups: edit(acceleration.rollups) },
    }));
  const hasTime = ({ columns }: DeclaredRollup): boolean =>
    dataset.columns.some((one) => one.is_dttm && columns.includes(one.column_name));

  return (
    <TableCard
      title="Declared rollups"
      hint="Kept ready, whether or not they are used."
      actions={
        <FormButton
          {...form}
          label="Declare rollup"
          icon="plus"
          initial={{ time_grain: 'P1D' }}
          onSave={(values: Values) => change((all) => [...all, toRollup(values)])}
        />
      }
      items={rollups}
      empty="None are declared."
      keyOf={(rollup) => rollups.indexOf(rollup)}
      columns={{
        Columns: nameOf,
        Time: (rollup) =>
          hasTime(rollup) && `By ${GRAINS[rollup.time_grain]}, ${rollup.time_zone ?? 'UTC'}`,
        Metrics: (rollup) => rollup.metrics.map(labelOf).join(', ') || 'count',
      }}
      itemActions={(rollup) => (
        <>
          <FormButton
            {...form}
            label={`Edit the rollup of ${nameOf(rollup)}`}
            icon="edit"
            look="icon"
            initial={{ ...rollup, metrics: rollup.metrics.map(labelOf) }}
            onSave={(values: Values) =>
              change((all) => all.map((one) => (isSame(one, rollup) ? toRollup(values) : one)))
            }
          />
          <DeleteButton
            name={`the rollup of ${nameOf(rollup)}`}
            consequence="The queries that it answers may go to the warehouse again."
            onDelete={() => change((all) => all.filter((one) => !isSame(one, rollup)))}
          />
        </>
      )}
    />
  );
}
