import type { Expression, SqlBool } from 'kysely';
import { hasRole, isOperatorAdmin } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { canRead, readable } from '../access/reading.ts';
import type { OwnedRow } from '../store/tables.ts';

/** What a principal may do with a dataset. */
export class Grants {
  /** The owner's editors and admins may send SQL. A guest has no role, so never does. */
  permissionOn(
    principal: Principal,
    dataset: OwnedRow & { shared: number },
  ): Promise<'none' | 'read' | 'sql'> {
    if (!canRead(principal, 'dataset', dataset)) return Promise.resolve('none');
    const isOwners = dataset.tenant_id === principal.tenantId || isOperatorAdmin(principal);
    const hasScope = principal.scopes?.includes('sql') ?? true;
    return Promise.resolve(isOwners && hasScope && hasRole(principal, 'editor') ? 'sql' : 'read');
  }

  readableDatasets(principal: Principal): Expression<SqlBool> {
    return readable(principal, 'dataset');
  }
}
