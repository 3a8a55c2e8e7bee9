import type { Dataset, DatasetGrant, FormSchema, ListResponse } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { request } from '../api/request.ts';
import { useRead } from '../api/use-api.ts';
import { DeleteButton } from '../ui/delete-button.tsx';
import { FormButton } from '../ui/form-button.tsx';
import { TableCard } from './table-card.tsx';

const PERMISSIONS = { read: 'Read', sql: 'Read and write SQL' };

const FIELDS: Record<keyof DatasetGrant, FormSchema> = {
  permission: {
    type: 'string',
    title: 'Permission',
    enum: Object.keys(PERMISSIONS),
    'x-enumNames': Object.values(PERMISSIONS),
  },
  tenant_id: {
    type: 'string',
    title: 'Tenant',
    description: 'With none, the users of the dataset’s owner.',
  },
  all_tenants: { type: 'boolean', title: 'Every tenant', default: false },
  role: { type: 'string', title: 'Only this role' },
  user: { type: 'string', title: 'Only this user' },
};

const keyOf = (grant: DatasetGrant): string =>
  JSON.stringify([grant.permission, grant.tenant_id, grant.all_tenants, grant.role, grant.user]);

export function Grants({ dataset }: { dataset: Dataset }): ReactNode {
  const path = `/v1/dataset/${dataset.id}/grants`;
  const { data, error, mutate } = useRead<DatasetGrant[]>(path);
  const tenantOf = (grant: DatasetGrant): string =>
    grant.all_tenants ? 'Every tenant' : (grant.tenant_id ?? dataset.tenant_id ?? 'Operator');

  // The API replaces the whole list, so it is read again first.
  async function change(edit: (grants: DatasetGrant[]) => DatasetGrant[]): Promise<void> {
    const { result } = await request<ListResponse<DatasetGrant>>(path);
    await request(path, 'PUT', { grants: edit(result) });
    await mutate();
  }

  return (
    <TableCard
      title="Grants"
      hint="Who else may query it. Row rules hold for them too."
      actions={
        <FormButton
          label="Add grant"
          icon="plus"
          fields={FIELDS}
          required={['permission']}
          initial={{ permission: 'read' }}
          onSave={(grant: DatasetGrant) => change((grants) => [...grants, grant])}
        />
      }
      items={data}
      error={error}
      empty={
        dataset.shared ? 'No grants. It is shared, so every tenant may read it.' : 'No grants yet.'
      }
      keyOf={keyOf}
      columns={{
        Tenant: tenantOf,
        Permission: (grant) => PERMISSIONS[grant.permission],
        Role: (grant) => grant.role ?? 'Any',
        User: (grant) => grant.user ?? 'Any',
      }}
      itemActions={(grant) => (
        <DeleteButton
          name={`Grant to ${tenantOf(grant)}`}
          consequence="Its users, and their guests, lose this permission at once."
          onDelete={() => change((grants) => grants.filter((one) => keyOf(one) !== keyOf(grant)))}
        />
      )}
    />
  );
}
