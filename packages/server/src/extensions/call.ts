import type { Call, Data } from '@porthole/extension-kit/server';
import {
  chartDataRequestSchema,
  idSchema,
  sqlPlaceSchema,
  sqlRequestSchema,
} from '@porthole/protocol';
import type { Principal } from '../access/principal.ts';
import { ApiError } from '../http/api-error.ts';
import { toApiError } from '../http/error-response.ts';
import { parseInput } from '../http/read-request.ts';
import { withDeadline } from '../limits/deadline.ts';
import type { Services } from '../services.ts';
import { fullName } from '../sql/table-names.ts';
import { RequestError } from './load-module.ts';
import { storesFor } from './storage/stores.ts';

export interface Calling {
  services: Services;
  principal: Principal;
  signal: AbortSignal;
  /** What it gives may reach a model. */
  isForModel?: boolean;
}

/** Time for its own work, beyond one query's. */
const GRACE_SECONDS = 5;

function dataFor({ services, principal, signal, isForModel }: Calling): Data {
  const { datasets, chartData, sql, connectors } = services;
  const scopeOf = (place: unknown): ReturnType<typeof sql.scope> =>
    sql.scope(principal, parseInput(sqlPlaceSchema, place), { isForModel });
  return {
    dataset: async (id) => datasets.get(principal, parseInput(idSchema, id), { isForModel }),
    chartData: async (request) =>
      chartData.answer(principal, parseInput(chartDataRequestSchema, request), signal, {
        isForModel,
      }),
    sql: async (request) =>
      sql.run(await scopeOf(request), parseInput(sqlRequestSchema, request), signal),
    async tables(place) {
      const scope = await scopeOf(place);
      const named =
        place.sql === undefined
          ? undefined
          : await sql.tablesNamed(scope, parseInput(sqlRequestSchema, place));
      return (await sql.tables(scope))
        .map(({ table }) => table)
        .filter((table) => named?.includes(fullName(table)) ?? true);
    },
    quote: async (place, name) =>
      connectors.require((await scopeOf(place)).database.type, null).dialect.quoteIdentifier(name),
  };
}

/** Runs an extension's code for one caller. Its faults and its silence become errors that name it. */
export async function callExtension<Result>(
  id: string,
  calling: Calling,
  work: (call: Call) => Result | Promise<Result>,
): Promise<Result> {
  const { services, principal } = calling;
  const seconds = services.settings.queryTimeoutSeconds + GRACE_SECONDS;
  const error = (): Error =>
    new ApiError(
      504,
      'extension_timeout',
      `The extension ${id} gave no answer within ${seconds} seconds.`,
    );
  const user = {
    id: principal.id,
    kind: principal.kind,
    tenantId: principal.tenantId,
    roles: [...principal.roles],
  };
  try {
    return await withDeadline(
      { ms: seconds * 1000, error, outer: calling.signal },
      async (signal) =>
        work({
          user,
          signal,
          data: dataFor({ ...calling, signal }),
          storage: storesFor(services, id, principal),
        }),
    );
  } catch (cause) {
    if (cause instanceof RequestError)
      throw new ApiError(cause.status, 'extension_refused', cause.message);
    if (toApiError(cause) || calling.signal.aborted) throw cause;
    services.settings.logger.error({ err: cause, extension: id }, 'An extension failed');
    throw new ApiError(
      502,
      'extension_failed',
      `The extension ${id} failed. The server's log has the cause.`,
    );
  }
}
