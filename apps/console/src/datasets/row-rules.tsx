import type { FormSchema, SavedRowRule } from '@porthole/protocol';
import type { ReactNode } from 'react';
import useSWR from 'swr';
import { listAll, request } from '../api/request.ts';
import { DeleteButton } from '../ui/delete-button.tsx';
import { FormButton } from '../ui/form-button.tsx';
import { NAME_FIELD } from './dataset-parts.ts';
import { code, TableCard } from './table-card.tsx';

const PATH = '/v1/rowlevelsecurity';

type RuleValues = Pick<SavedRowRule, 'name' | 'clause' | 'filter_type' | 'group_key'> & {
  roles: string | null;
};

const FIELDS: Record<keyof RuleValues, FormSchema> = {
  name: NAME_FIELD,
  clause: { type: 'string', title: 'Condition', examples: ['tenant = {{ user.tenant_id }}'] },
  filter_type: {
    type: 'string',
    title: 'Applies to',
    enum: ['Base', 'Regular'],
    'x-enumNames': ['Everyone but these roles', 'Only these roles'],
  },
  roles: {
    type: 'string',
    title: 'Roles',
    description: 'Separated by commas. “operator” is you. With none, the rule applies to everyone.',
  },
  group_key: {
    type: 'string',
    title: 'Group',
    description: 'Of the rules in one group, a row need satisfy only one.',
  },
};
const FORM = { fields: FIELDS, required: ['name', 'clause', 'filter_type'] };

function toInput({ roles, ...values }: RuleValues): object {
  return {
    ...values,
    roles: (roles ?? '')
      .split(',')
      .map((role) => role.trim())
      .filter(Boolean),
  };
}

function audienceOf({ filter_type, roles, tenant_id }: SavedRowRule): string {
  const names = roles.join(', ');
  const who = names ? `${filter_type === 'Base' ? 'Everyone but' : 'Only'} ${names}` : 'Everyone';
  return tenant_id === null ? who : `${who}, in ${tenant_id}`;
}

export function RowRules({ datasetId }: { datasetId: number }): ReactNode {
  const { data, error, mutate } = useSWR<SavedRowRule[], Error>([PATH, datasetId], () =>
    listAll<SavedRowRule>(PATH, { dataset_id: datasetId }),
  );
  async function send(...call: Parameters<typeof request>): Promise<void> {
    await request(...call);
    await mutate();
  }

  return (
    <TableCard
      title="Row rules"
      hint="Conditions that are added to every query, export and list of values."
      actions={
        <FormButton
          {...FORM}
          label="Add row rule"
          icon="plus"
          initial={{ filter_type: 'Base', roles: 'operator' }}
          onSave={(values: RuleValues) =>
            send(PATH, 'POST', { ...toInput(values), tables: [datasetId] })
          }
        />
      }
      items={data}
      error={error}
      empty="No rules: whoever may read this dataset sees every row."
      keyOf={(rule) => rule.id}
      columns={{
        Name: (rule) => rule.name,
        'Applies to': audienceOf,
        Condition: (rule) => code(rule.clause),
        Group: (rule) => rule.group_key,
      }}
      itemActions={(rule) => (
        <>
          <FormButton
            {...FORM}
            label={`Edit ${rule.name}`}
            icon="edit"
            look="icon"
            hint={
              rule.tables.length > 1
                ? `This rule covers ${rule.tables.length} datasets.`
                : undefined
            }
            initial={{ ...rule, roles: rule.roles.join(', ') }}
            onSave={(values: RuleValues) => send(`${PATH}/${rule.id}`, 'PUT', toInput(values))}
          />
          <DeleteButton
            name={rule.name}
            consequence={`The rows that it hides in ${rule.tables.map((table) => table.table_name).join(', ')} become visible at once.`}
            onDelete={() => send(`${PATH}/${rule.id}`, 'DELETE')}
          />
        </>
      )}
    />
  );
}
