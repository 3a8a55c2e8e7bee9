import type { ChartDataRequest, QueryObject, QueryResult } from '@porthole/protocol';
import { compileQuery } from '@porthole/query';
import type { Principal } from '../access/principal.ts';
import { toSource } from '../datasets/dataset-record.ts';
import { genericType } from '../datasets/discover-table.ts';
import type { Services } from '../services.ts';
import { authorize } from './authorize.ts';

type Needs = Pick<Services, 'settings' | 'datasets' | 'charts' | 'warehouses'>;

const DEFAULT_ROW_LIMIT = 50_000;

export class ChartDataService {
  readonly #services: Needs;

  constructor(services: Needs) {
    this.#services = services;
  }

  async answer(
    principal: Principal,
    request: ChartDataRequest,
    signal: AbortSignal,
  ): Promise<QueryResult[]> {
    const { datasets, warehouses, settings } = this.#services;
    const dataset = await authorize(this.#services, principal, request);
    const target = await datasets.target(dataset);

    const run = async (query: QueryObject): Promise<QueryResult> => {
      const limit = Math.min(query.row_limit || DEFAULT_ROW_LIMIT, settings.maxRows);
      // One row more than the limit tells whether the result was cut.
      const plan = compileQuery(query, toSource(dataset), target.connector.dialect, limit + 1);
      const asOf = new Date().toISOString();
      const frame = await warehouses.use(
        target,
        { tenantId: principal.tenantId, signal },
        (session, stop) => session.query(plan.statement, stop),
      );
      const rowcount = Math.min(frame.rowCount, limit);
      return {
        data: Array.from({ length: rowcount }, (_, row) =>
          Object.fromEntries(
            plan.labels.map((label, index) => [label, frame.columns[index]?.values[row]]),
          ),
        ),
        colnames: plan.labels,
        coltypes: frame.columns.map(({ kind }) => genericType(kind)),
        rowcount,
        truncated: frame.rowCount > limit,
        query: principal.kind === 'guest' ? undefined : `${plan.statement.sql};\n\n`,
        status: 'success',
        applied_filters: plan.appliedFilters.map((column) => ({ column })),
        rejected_filters: plan.rejectedFilters.map((column) => ({
          reason: 'not_in_datasource',
          column,
        })),
        acceleration: { source: 'warehouse', as_of: asOf },
      };
    };
    return Promise.all(request.queries.map(run));
  }
}
