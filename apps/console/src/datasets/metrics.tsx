import type { DatasetMetric, FormSchema } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { DeleteButton } from '../ui/delete-button.tsx';
import { FormButton } from '../ui/form-button.tsx';
import { NAME_FIELD, PRESENTATION_FIELDS, type DatasetSectionProps } from './dataset-parts.ts';
import { code, TableCard } from './table-card.tsx';

const FIELDS: Record<string, FormSchema> = {
  expression: { type: 'string', title: 'SQL', examples: ['SUM(amount)'] },
  ...PRESENTATION_FIELDS,
};

export function Metrics({ dataset, update }: DatasetSectionProps): ReactNode {
  const actionsOf = (metric: DatasetMetric): ReactNode => {
    const name = metric.metric_name;
    return (
      <>
        <FormButton
          label={`Edit ${name}`}
          icon="edit"
          look="icon"
          fields={FIELDS}
          required={['expression']}
          initial={metric}
          onSave={(values: Partial<DatasetMetric>) =>
            update(({ metrics }) => ({
              metrics: metrics.map((one) =>
                one.metric_name === name ? { ...one, ...values } : one,
              ),
            }))
          }
        />
        {name !== 'count' && (
          <DeleteButton
            name={name}
            consequence="New charts can no longer use this metric."
            onDelete={() =>
              update(({ metrics }) => ({
                metrics: metrics.filter((one) => one.metric_name !== name),
              }))
            }
          />
        )}
      </>
    );
  };

  return (
    <TableCard
      title="Metrics"
      hint="Aggregates that are written once, and offered in every chart."
      actions={
        dataset.can_edit && (
          <FormButton
            label="Add metric"
            icon="plus"
            fields={{ metric_name: NAME_FIELD, ...FIELDS }}
            required={['metric_name', 'expression']}
            onSave={(metric: DatasetMetric) =>
              update(({ metrics }) => ({ metrics: [...metrics, metric] }))
            }
          />
        )
      }
      items={dataset.metrics}
      keyOf={(metric) => metric.metric_name}
      columns={{
        Name: (metric) => metric.metric_name,
        Label: (metric) => metric.verbose_name,
        SQL: (metric) => code(metric.expression),
        Format: (metric) => code(metric.d3format),
      }}
      itemActions={(metric) => dataset.can_edit && actionsOf(metric)}
    />
  );
}
