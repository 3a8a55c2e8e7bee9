import type { DatasetColumn, FormSchema } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { DeleteButton } from '../ui/delete-button.tsx';
import { FormButton } from '../ui/form-button.tsx';
import { NAME_FIELD, PRESENTATION_FIELDS, type DatasetSectionProps } from './dataset-parts.ts';
import { code, TableCard } from './table-card.tsx';

const AI_LABELS = { hidden: 'Nothing', values: 'Name and sample values' };

const DISCOVERED: Record<string, FormSchema> = {
  ...PRESENTATION_FIELDS,
  groupby: { type: 'boolean', title: 'Offer as a dimension', default: true },
  filterable: { type: 'boolean', title: 'Offer as a filter', default: true },
  ai: {
    type: 'string',
    title: 'What language models see',
    description: 'In questions and MCP tools. A hidden column cannot be queried there either.',
    enum: ['name', 'values', 'hidden'],
    'x-enumNames': ['Name only', AI_LABELS.values, AI_LABELS.hidden],
    default: 'name',
  },
};

const CALCULATED: Record<string, FormSchema> = {
  expression: { type: 'string', title: 'SQL', examples: ['amount / quantity'] },
  ...DISCOVERED,
};

/** The API has no word for the usual case, which a list needs. */
function fromForm<Values extends Partial<DatasetColumn>>(values: Values): Values {
  return { ...values, ai: values.ai && values.ai in AI_LABELS ? values.ai : null };
}

export function Columns({ dataset, update }: DatasetSectionProps): ReactNode {
  const actionsOf = (column: DatasetColumn): ReactNode => {
    const name = column.column_name;
    return (
      <>
        <FormButton
          label={`Edit ${name}`}
          icon="edit"
          look="icon"
          fields={column.expression ? CALCULATED : DISCOVERED}
          required={column.expression ? ['expression'] : []}
          initial={column}
          onSave={(values: Partial<DatasetColumn>) =>
            update(({ columns }) => ({
              columns: columns.map((one) =>
                one.column_name === name ? { ...one, ...fromForm(values) } : one,
              ),
            }))
          }
        />
        {column.expression && (
          <DeleteButton
            name={name}
            consequence="New charts can no longer use this column."
            onDelete={() =>
              update(({ columns }) => ({
                columns: columns.filter((one) => one.column_name !== name),
              }))
            }
          />
        )}
      </>
    );
  };

  return (
    <TableCard
      title="Columns"
      hint="Those that the warehouse has, and those calculated from them."
      actions={
        dataset.can_edit && (
          <FormButton
            label="Add calculated column"
            icon="plus"
            fields={{ column_name: NAME_FIELD, ...CALCULATED }}
            required={['column_name', 'expression']}
            onSave={(column: DatasetColumn) =>
              update(({ columns }) => ({ columns: [...columns, fromForm(column)] }))
            }
          />
        )
      }
      items={dataset.columns}
      keyOf={(column) => column.column_name}
      columns={{
        Name: (column) => column.column_name,
        Label: (column) => column.verbose_name,
        Type: (column) =>
          code(column.expression ? `${column.type} = ${column.expression}` : column.type),
        Format: (column) => code(column.d3format),
        'Models see': (column) => column.ai && AI_LABELS[column.ai],
      }}
      itemActions={(column) => dataset.can_edit && actionsOf(column)}
    />
  );
}
