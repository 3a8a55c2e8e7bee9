import type {
  CostEstimate,
  SqlDatabase,
  SqlPlace,
  SqlRequest,
  SqlResult,
} from '@porthole/protocol';
import {
  checkSelect,
  compileSql,
  withParameters,
  type CompiledSql,
  type Relation,
  type Statement,
} from '@porthole/query';
import type { Principal } from '../access/principal.ts';
import { withoutHiddenValues } from '../chart-data/run-statement.ts';
import { userValues } from '../datasets/dataset-views.ts';
import { ApiError } from '../http/api-error.ts';
import { withDeadline } from '../limits/deadline.ts';
import type { Services } from '../services.ts';
import { queryTimeout } from '../warehouse/stream-batches.ts';
import type { WarehouseTarget } from '../warehouse/target.ts';
import type { Caller } from '../warehouse/warehouses.ts';
import { readPage } from './read-page.ts';
import {
  resolveTables,
  type Needs as TableNeeds,
  type ResolvedTables,
  type SqlScope,
} from './resolve-tables.ts';
import { requireSqlDatabase, sqlDatabases } from './sql-access.ts';
import { visibleTables, type VisibleTable } from './visible-tables.ts';

type Needs = TableNeeds & Pick<Services, 'settings' | 'connectors' | 'warehouses'>;

const DEFAULT_ROWS = 1000;

/** Read-only SQL from users, for every entrance. */
export class SqlService {
  readonly #services: Needs;

  constructor(services: Needs) {
    this.#services = services;
  }

  databases(principal: Principal): Promise<SqlDatabase[]> {
    return sqlDatabases(this.#services, principal);
  }

  async scope(
    principal: Principal,
    place: SqlPlace,
    { isForModel = false } = {},
  ): Promise<SqlScope> {
    return {
      principal,
      place,
      isForModel,
      database: await requireSqlDatabase(this.#services, principal, place.connection_id),
    };
  }

  tables(scope: SqlScope): Promise<VisibleTable[]> {
    return visibleTables(this.#services, scope);
  }

  async run(scope: SqlScope, request: SqlRequest, outer: AbortSignal): Promise<SqlResult> {
    const { settings, warehouses } = this.#services;
    const started = performance.now();
    const page = {
      limit: Math.min(request.limit ?? DEFAULT_ROWS, settings.maxRows),
      offset: request.offset ?? 0,
    };
    const { statement, isPaged, target, names, mayQuoteHiddenRows } = await this.#compile(
      scope,
      request,
      page,
    );
    const seconds = Math.min(request.timeout ?? Infinity, settings.queryTimeoutSeconds);
    const error = (): Error => queryTimeout(seconds);
    return withDeadline({ ms: seconds * 1000, error, outer }, async (signal) => {
      const caller = { tenantId: scope.principal.tenantId, signal };
      const done = (): Pick<SqlResult, 'tables' | 'duration_ms'> => ({
        tables: names,
        duration_ms: Math.round(performance.now() - started),
      });
      const limit = settings.costLimits[target.connector.type] ?? null;
      const estimate =
        request.dry_run || limit !== null
          ? await this.#estimate(target, statement, caller)
          : undefined;
      if (request.dry_run)
        return {
          ...(await readPage([], page)),
          ...done(),
          estimate: estimate ? { ...estimate, limit } : null,
        };
      if (limit !== null) requireAffordable(estimate, limit);
      try {
        const rows = isPaged
          ? await readPage(
              [
                await warehouses.use(target, caller, (session, stop) =>
                  session.query(statement, stop),
                ),
              ],
              { ...page, offset: 0 },
            )
          : await readPage(warehouses.stream(target, caller, statement), page);
        return { ...rows, ...done() };
      } catch (failure) {
        throw mayQuoteHiddenRows
          ? await withoutHiddenValues(this.#services, { error: failure, statement, target }, caller)
          : failure;
      }
    });
  }

  /** As `schema.name`. The warehouse is not asked. */
  async tablesNamed(scope: SqlScope, request: SqlRequest): Promise<string[]> {
    return (await this.#compile(scope, request, { limit: 1, offset: 0 })).names;
  }

  /** Fails as the SQL would for a fault of its own. It reads no row, so its errors quote none. */
  async check(scope: SqlScope, sql: string, signal: AbortSignal): Promise<void> {
    const { statement, target } = await this.#compile(scope, { sql }, { limit: 1, offset: 0 });
    const explain = { ...statement, sql: `EXPLAIN ${statement.sql}` };
    const caller = { tenantId: scope.principal.tenantId, signal };
    await this.#services.warehouses.use(target, caller, (session, stop) =>
      session.query(explain, stop),
    );
  }

  async #compile(
    scope: SqlScope,
    request: SqlRequest,
    page: { limit: number; offset: number },
  ): Promise<CompiledSql & ResolvedTables> {
    const { dialect } = this.#services.connectors.require(scope.database.type, null);
    const { text, values } = withParameters(request.sql, request.params, dialect.grammar);
    const checked = checkSelect(text, dialect.grammar);
    const parts = checked.parts.filter((part) => typeof part !== 'string' && part.kind === 'table');
    const resolved = await resolveTables(this.#services, scope, parts);
    const relationOf = (part: (typeof parts)[number]): Relation =>
      resolved.relations.get(part) as Relation;
    return {
      ...resolved,
      ...compileSql(
        checked,
        { dialect, user: userValues(scope.principal), urlParams: values, relationOf },
        page,
      ),
    };
  }

  #estimate(
    target: WarehouseTarget,
    statement: Statement,
    caller: Caller,
  ): Promise<CostEstimate | undefined> {
    return this.#services.warehouses.use(target, caller, async (session, signal) =>
      target.connector.estimate?.((explain) => session.query(explain, signal), statement),
    );
  }
}

function requireAffordable(estimate: CostEstimate | undefined, limit: number): void {
  if (estimate && estimate.cost <= limit) return;
  const reason = estimate
    ? `The query's estimated cost is ${Math.round(estimate.cost)} ${estimate.unit}, and the limit is ${limit}. Filter it, or read fewer tables.`
    : 'A cost limit is set, and the warehouse gave no estimate for this query.';
  throw new ApiError(400, 'too_costly', reason);
}
