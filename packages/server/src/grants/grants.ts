import type { DatasetGrant } from '@porthole/protocol';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import {
  hasRole,
  isOperatorAdmin,
  isWithinReach,
  requireEdit,
  requireRole,
  withinReach,
} from '../access/permissions.ts';
import { minterOf, type Principal } from '../access/principal.ts';
import { grantedIds } from '../access/reading.ts';
import { hasScope } from '../access/scopes.ts';
import { forbidden } from '../http/api-error.ts';
import type { Store } from '../store/open-store.ts';
import { takeTurns } from '../store/queries.ts';
import type { OwnedRow, Tables } from '../store/tables.ts';

export type Permission = 'none' | 'read' | 'sql';

type Dataset = Pick<OwnedRow, 'id' | 'tenant_id' | 'owner'> & { shared: number };

/** What a principal may do with a dataset: by ownership, by sharing, or by a stored grant. */
export class Grants {
  readonly #db: Store;

  constructor(db: Store) {
    this.#db = db;
  }

  async permissionOn(principal: Principal, dataset: Dataset): Promise<Permission> {
    if (principal.kind === 'guest') {
      const isGranted = grantedIds(principal, 'dataset').includes(dataset.id);
      return isGranted && (await this.permissionOn(minterOf(principal), dataset)) !== 'none'
        ? 'read'
        : 'none';
    }
    const most = hasScope(principal, 'sql') ? 'sql' : 'read';
    const isOwners = dataset.tenant_id === principal.tenantId || isOperatorAdmin(principal);
    if (isOwners && hasRole(principal, 'editor')) return most;

    const held = await this.#heldBy(principal)
      .select('permission')
      .where('dataset_id', '=', dataset.id)
      .execute();
    if (held.some(({ permission }) => permission === 'sql')) return most;
    return held.length > 0 || (hasRole(principal, 'viewer') && isWithinReach(principal, dataset))
      ? 'read'
      : 'none';
  }

  /** `permissionOn` as a condition, for lists. */
  readableDatasets(principal: Principal): Expression<SqlBool> {
    if (principal.kind === 'guest') {
      const ids = sql.join([0, ...grantedIds(principal, 'dataset')]);
      return sql`(id in (${ids}) and ${this.readableDatasets(minterOf(principal))})`;
    }
    requireRole(principal, 'viewer', 'list datasets');
    return sql`(${withinReach(principal, { shareable: true })} or id in ${this.#heldBy(principal).select('dataset_id')})`;
  }

  /** The datasets that a user has the `sql` permission on, as a condition. */
  sqlDatasets(user: Principal): Expression<SqlBool> {
    const owned = hasRole(user, 'editor') ? withinReach(user, { shareable: false }) : sql`1 = 0`;
    return sql`(${owned} or id in ${this.#heldBy(user).select('dataset_id').where('permission', '=', 'sql')})`;
  }

  async list(principal: Principal, dataset: Dataset): Promise<DatasetGrant[]> {
    this.#requireManager(principal, dataset);
    const rows = await this.#db
      .selectFrom('dataset_grants')
      .selectAll()
      .where('dataset_id', '=', dataset.id)
      .execute();
    return rows.map((row) => ({
      permission: row.permission,
      tenant_id: row.to_tenant,
      all_tenants: row.to_all_tenants === 1,
      role: row.to_role,
      user: row.to_user,
    }));
  }

  async replace(principal: Principal, dataset: Dataset, grants: DatasetGrant[]): Promise<void> {
    this.#requireManager(principal, dataset);
    const rows = grants.map((grant) => ({
      dataset_id: dataset.id,
      permission: grant.permission,
      to_tenant: grant.tenant_id ?? dataset.tenant_id,
      to_all_tenants: Number(grant.all_tenants ?? false),
      to_role: grant.role ?? null,
      to_user: grant.user ?? null,
    }));
    if (
      dataset.tenant_id !== null &&
      rows.some((row) => row.to_all_tenants || row.to_tenant !== dataset.tenant_id)
    ) {
      throw forbidden("Only the operator's own datasets can be granted to other tenants.");
    }
    await this.#db.transaction().execute(async (db) => {
      // Or two replacements at once would each keep the other's new grants.
      await takeTurns(db, `grants ${dataset.id}`);
      await db.deleteFrom('dataset_grants').where('dataset_id', '=', dataset.id).execute();
      if (rows.length > 0) await db.insertInto('dataset_grants').values(rows).execute();
    });
  }

  #requireManager(principal: Principal, dataset: Dataset): void {
    requireRole(principal, 'admin', "manage a dataset's grants");
    requireEdit(principal, dataset, 'dataset');
  }

  /** A grant that names neither a role nor a user is for those who have at least the viewer role. */
  #heldBy(user: Principal): SelectQueryBuilder<Tables, 'dataset_grants', object> {
    const included = (['viewer', 'editor'] as const).filter((role) => hasRole(user, role));
    return this.#db
      .selectFrom('dataset_grants')
      .where((is) =>
        is.and([
          user.tenantId === null
            ? is.and([is('to_tenant', 'is', null), is('to_all_tenants', '=', 0)])
            : is.or([is('to_tenant', '=', user.tenantId), is('to_all_tenants', '=', 1)]),
          is.or([
            is('to_role', 'is', null),
            is('to_role', 'in', ['', ...user.roleNames, ...included]),
          ]),
          is.or([is('to_user', 'is', null), is('to_user', '=', user.id)]),
          ...(included.length > 0
            ? []
            : [is.or([is('to_role', 'is not', null), is('to_user', 'is not', null)])]),
        ]),
      );
  }
}
