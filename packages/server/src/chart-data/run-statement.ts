import { ConnectorError } from '@porthole/connectors';
import { withoutRows, type Frame, type Statement } from '@porthole/query';
import type { DatasetView } from '../datasets/dataset-views.ts';
import type { Services } from '../services.ts';
import type { WarehouseTarget } from '../warehouse/target.ts';
import type { Caller } from '../warehouse/warehouses.ts';

type Needs = Pick<Services, 'settings' | 'warehouses'>;

/** A warehouse quotes the value that it failed on, and that may be from a row which the rules hide. */
export async function withoutHiddenValues(
  { settings, warehouses }: Needs,
  { error, statement, target }: { error: unknown; statement: Statement; target: WarehouseTarget },
  caller: Caller,
): Promise<unknown> {
  if (!(error instanceof ConnectorError) || error.code !== 'query_failed') return error;
  try {
    await warehouses.use(target, caller, (session, signal) =>
      session.query(withoutRows(statement, target.connector), signal),
    );
  } catch (faultOfTheSql) {
    return faultOfTheSql;
  }
  settings.logger.warn(
    { connection: target.connectionId, reason: error.message },
    'A query failed on a value',
  );
  return new ConnectorError(
    'query_failed',
    "Error: the warehouse failed on a value, as in a cast or a division by zero. The server's log has its message.",
  );
}

export function hidesRows({ source }: DatasetView): boolean {
  return source.rules.length > 0 || source.guardedTables.length > 0;
}

export async function runStatement(
  services: Needs,
  statement: Statement,
  view: DatasetView,
  caller: Caller,
): Promise<Frame> {
  try {
    return await services.warehouses.use(view.target, caller, (session, signal) =>
      session.query(statement, signal),
    );
  } catch (error) {
    throw hidesRows(view)
      ? await withoutHiddenValues(services, { error, statement, target: view.target }, caller)
      : error;
  }
}
