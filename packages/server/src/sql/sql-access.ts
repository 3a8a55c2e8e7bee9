import type { SqlDatabase } from '@porthole/protocol';
import { canEdit, hasRole, isWithinReach, withinReach } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { hasScope, requireScope } from '../access/scopes.ts';
import { toRecord, type DatasetRecord } from '../datasets/dataset-record.ts';
import { datasetsNamed } from '../datasets/datasets-named.ts';
import { badRequest, forbidden, notFound } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { ConnectionRow } from '../store/tables.ts';

type Needs = Pick<Services, 'db' | 'grants'>;

/** Whoever may edit a connection may read all of it, even with a token that may not write. */
function describe(principal: Principal, row: ConnectionRow): SqlDatabase {
  return {
    id: row.id,
    // Sharing a dataset never shares the connection behind it.
    name: isWithinReach(principal, row) ? row.name : `Shared data ${row.id}`,
    type: row.type,
    is_whole: canEdit({ ...principal, scopes: undefined }, row),
  };
}

/** The connections that a principal may edit, or that hold a dataset which it has the `sql` permission on. */
export async function sqlDatabases(
  { db, grants }: Needs,
  principal: Principal,
  only?: number,
): Promise<SqlDatabase[]> {
  if (principal.kind === 'guest' || !hasScope(principal, 'sql')) return [];
  const granted = db
    .selectFrom('datasets')
    .select('connection_id')
    .where(grants.sqlDatasets(principal));
  const rows = await db
    .selectFrom('connections')
    .selectAll()
    .select((is) => is('id', 'in', granted).as('is_granted'))
    .where((is) =>
      is.or([
        is('id', 'in', granted),
        ...(hasRole(principal, 'editor') ? [withinReach(principal, { shareable: false })] : []),
      ]),
    )
    .$if(only !== undefined, (query) => query.where('id', '=', only as number))
    .orderBy('id')
    .limit(1000)
    .execute();
  return rows.flatMap((row) => {
    const database = describe(principal, row);
    return database.is_whole || row.is_granted ? [database] : [];
  });
}

export async function requireSqlDatabase(
  services: Needs,
  principal: Principal,
  id: number | undefined,
): Promise<SqlDatabase> {
  if (principal.kind === 'guest') throw forbidden('A guest token cannot send SQL.');
  requireScope(principal, 'sql');
  const reachable = await sqlDatabases(services, principal, id);
  if (reachable.length === 1) return reachable[0] as SqlDatabase;
  if (reachable.length > 1) {
    const choices = reachable.slice(0, 20).map((one) => `${one.id} (${one.name})`);
    throw badRequest(`Say which database, by its id: ${choices.join(', ')}.`, {
      field: 'connection_id',
    });
  }
  const row =
    id &&
    (await services.db
      .selectFrom('connections')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst());
  // The operator's connections are no secret to tenants; another tenant's are.
  if (id && (!row || (row.tenant_id !== null && !isWithinReach(principal, row))))
    throw notFound(`The connection ${id}`);
  throw forbidden(
    'Sending SQL takes the right to edit the connection, or the sql grant on one of its datasets.',
  );
}

/** A connection's datasets that are open to a principal's SQL, or just those with one of `names`. */
export async function sqlDatasets(
  { db, grants }: Needs,
  principal: Principal,
  connectionId: number,
  names?: string[],
): Promise<DatasetRecord[]> {
  const open = db
    .selectFrom('datasets')
    .where('connection_id', '=', connectionId)
    .where(grants.sqlDatasets(principal))
    .orderBy('id');
  return names ? datasetsNamed(open, names) : (await open.selectAll().execute()).map(toRecord);
}
