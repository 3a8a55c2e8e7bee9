import type { DatasetColumn, FormSchema } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { DeleteButton } from '../ui/delete-button.tsx';
import { FormButton } from '../ui/form-button.tsx';
import { NAME_FIELD, PRESENTATION_FIELDS, type DatasetSectionProps } from './dataset-parts.ts';
import { code, TableCard } from './table-card.tsx';

const DISCOVERED: Record<string, FormSchema> = {
  ...PRESENTATION_FIELDS,
  groupby: { type: 'boolean', title: 'Offer as a dimension', default: true },
  filterable: { type: 'boolean', title: 'Offer as a filter', default: true },
};

const CALCULATED: Record<string, FormSchema> = {
  expression: { type: 'string', title: 'SQL', examples: ['amount / quantity'] },
  ...DISCOVERED,
};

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
                one.column_name === name ? { ...one, ...values } : one,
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
              update(({ columns }) => ({ columns: [...columns, column] }))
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
      }}
      itemActions={(column) => dataset.can_edit && actionsOf(column)}
    />
  );
}
