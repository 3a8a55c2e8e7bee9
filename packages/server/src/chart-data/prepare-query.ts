import type { QueryObject } from '@porthole/protocol';
import {
  checkSteps,
  compileProbe,
  compileSelection,
  planQuery,
  untypedExpressions,
  type CompiledSelection,
  type PlanOptions,
  type QueryPlan,
  type Reshaping,
  type Selection,
  type ValueType,
} from '@porthole/query';
import { LRUCache } from 'lru-cache';
import type { DatasetView } from '../datasets/dataset-views.ts';
import { columnsOfFrame } from '../datasets/discover-table.ts';
import type { Services } from '../services.ts';
import type { Caller } from '../warehouse/warehouses.ts';

/** A query with its SQL, ready to run. */
export interface PreparedQuery {
  view: DatasetView;
  query: QueryObject;
  plan: QueryPlan;
  main: CompiledSelection;
  /** Parallel to the plan's offsets. */
  offsets: CompiledSelection[];
  /** The grand totals that a `contribution` divides by. */
  totals?: PreparedQuery;
  /** How a `post_processed` result is laid out, with the further queries that that takes. */
  layout?: { reshaping: Reshaping; parts: PreparedQuery[]; key: unknown };
}

/** All that decides a query's rows. Row rules, time bounds and parameters are in the statements. */
export function identityOf({ query, plan, main, offsets, totals, layout }: PreparedQuery): unknown {
  return [
    [main, ...offsets],
    plan.offsets.map(({ label, shift }) => [label, shift]),
    [
      plan.selection.zone,
      plan.selection.dimensions.map(({ grain }) => grain),
      query.time_shift,
      query.sample_percent,
      plan.timeAxes,
      plan.offsetAxes,
    ],
    JSON.stringify(query.post_processing),
    totals && identityOf(totals),
    layout && [layout.key, layout.parts.map(identityOf)],
  ];
}

/** One for each statement that a query takes. */
export function selectionsOf({ plan, totals, layout }: PreparedQuery): Selection[] {
  const others = [...(totals ? [totals] : []), ...(layout?.parts ?? [])];
  return [
    plan.selection,
    ...plan.offsets.map(({ selection }) => selection),
    ...others.flatMap(selectionsOf),
  ];
}

export class QueryPreparer {
  readonly #services: Pick<Services, 'warehouses'>;
  readonly #types = new LRUCache<string, ValueType>({
    maxSize: 4_000_000,
    sizeCalculation: (_type, key) => key.length + 100,
  });

  constructor(services: Pick<Services, 'warehouses'>) {
    this.#services = services;
  }

  async prepare(
    query: QueryObject,
    view: DatasetView,
    options: PlanOptions,
    caller: Caller,
  ): Promise<PreparedQuery> {
    checkSteps(query.post_processing ?? []);
    const plan = await planQuery(query, view.source, options);
    const expressionTypes = new Map<string, ValueType>();
    for (const text of untypedExpressions(plan.selection, view.source)) {
      expressionTypes.set(text, await this.#typeOf(text, view, caller));
    }
    const own = { ...view, urlParams: query.url_params, expressionTypes };
    return {
      view: own,
      query,
      plan,
      main: compileSelection(plan.selection, own),
      offsets: plan.offsets.map(({ selection }) => compileSelection(selection, own)),
    };
  }

  async #typeOf(text: string, view: DatasetView, caller: Caller): Promise<ValueType> {
    const { dataset, target } = view;
    const key = `${dataset.id} ${dataset.version} ${target.connectionVersion} ${text}`;
    const known = this.#types.get(key);
    if (known) return known;
    const statement = compileProbe(view, { adhoc: text });
    const frame = await this.#services.warehouses.use(target, caller, (session, signal) =>
      session.query(statement, signal),
    );
    const { kind, type } = columnsOfFrame(frame)[0] as ValueType;
    this.#types.set(key, { kind, type });
    return { kind, type };
  }
}
