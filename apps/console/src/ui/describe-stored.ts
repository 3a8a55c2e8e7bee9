import type { StoredObject } from '@porthole/protocol';

/** When an object last changed, and which tenant owns it if the operator does not. */
export function describeStored({ changed_on, tenant_id }: StoredObject): string {
  const day = new Date(changed_on).toLocaleDateString('en', { dateStyle: 'medium' });
  return `${tenant_id === null ? '' : `Tenant ${tenant_id} · `}Updated ${day}`;
}
