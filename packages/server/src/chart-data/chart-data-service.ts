import {
  chartDataRequestSchema,
  type Acceleration,
  type ChartDataRequest,
  type ChartDataResponse,
  type QueryResult,
} from '@porthole/protocol';
import type { Principal } from '../access/principal.ts';
import { requireScope } from '../access/scopes.ts';
import type { ExportTable } from '../exports/export-table.ts';
import { parseInput, parseJson } from '../http/read-request.ts';
import type { Progress } from '../jobs/jobs.ts';
import type { Services } from '../services.ts';
import type { ChartRow } from '../store/tables.ts';
import { annotationData, layersOf } from './annotations.ts';
import { answerQuery, type Answer } from './answer-query.ts';
import { exportTables } from './export-tables.ts';
import { Habits } from './habits.ts';
import { QueryPreparer } from './prepare-query.ts';
import {
  prepareRequest,
  type Asking,
  type PreparedRequest,
  type PreparedRows,
} from './prepare-request.ts';
import { Recent } from './recent.ts';
import { members, outcomeJson } from './result-json.ts';

type Needs = Pick<
  Services,
  | 'settings'
  | 'keyring'
  | 'db'
  | 'changes'
  | 'connections'
  | 'datasets'
  | 'charts'
  | 'grants'
  | 'rowRules'
  | 'annotations'
  | 'warehouses'
  | 'resultCache'
  | 'rollups'
  | 'activity'
>;

/** Such as the request. Its signal is made when it is first read, which a cached answer never does. */
type Waiter = Pick<Request, 'signal'> & { progress?: Progress };

type Piece = string | Uint8Array;

const OPEN = Buffer.from('{"result":[');
const CLOSE = Buffer.from(']}');
const CLOSE_RESULT = Buffer.from('}');
/** A cached result's first byte is a place in this list. */
const APPROXIMATIONS = [undefined, 'sample', 'distinct_count'] as const;

/** The one way from a query on a dataset to its rows. */
export class ChartDataService {
  readonly habits: Habits = new Habits();
  readonly #services: Needs & { preparer: QueryPreparer; recent: Recent };
  /** Apart from `recent`, since a body is the caller's own text. */
  readonly #requests: Recent;
  /** What stood before the rows in a repeated request's last hit. */
  readonly #heads = new WeakMap<PreparedRows, { storedAt: number; head: Buffer }>();

  constructor(services: Needs) {
    this.#services = {
      ...services,
      preparer: new QueryPreparer(services),
      recent: new Recent(services.changes),
    };
    this.#requests = new Recent(services.changes);
  }

  prepare(
    principal: Principal,
    request: ChartDataRequest,
    signal: AbortSignal,
  ): Promise<PreparedRequest> {
    return prepareRequest(this.#services, principal, request, { signal });
  }

  /** `prepare` for a request that is still JSON text. */
  prepareText(principal: Principal, body: string, waiter: Waiter): Promise<PreparedRequest> {
    return this.#requests.get(principal, body, async () => {
      const request = await this.#requests.shared(body, () =>
        parseInput(chartDataRequestSchema, parseJson(body, { keepsDigits: true })),
      );
      const prepared = await this.prepare(principal, request, waiter.signal);
      if (prepared.chart) this.habits.note(principal, prepared.chart.id, body);
      return prepared;
    });
  }

  /** The whole response. Cached rows are copied into it, never parsed. */
  async json(
    principal: Principal,
    host: PreparedRequest,
    waiter: Waiter,
  ): Promise<Buffer<ArrayBuffer>> {
    // One bad query fails the request, so the others need not finish.
    const failed = host.results.length > 1 ? new AbortController() : undefined;
    const stop = failed ? { signal: AbortSignal.any([waiter.signal, failed.signal]) } : waiter;
    const { progress } = waiter;
    if (progress) progress.total = host.results.length;
    const results = await Promise.all(
      host.results.map(async (one) => {
        const pieces =
          'result' in one
            ? [JSON.stringify(one.result)]
            : await this.#rows(principal, host, one, stop);
        if (progress) progress.done += 1;
        return pieces;
      }),
    ).catch((error: unknown) => {
      failed?.abort(error);
      throw error;
    });
    const pieces: Piece[] = [OPEN];
    for (const one of results) {
      if (pieces.length > 1) pieces.push(',');
      pieces.push(...one);
    }
    pieces.push(CLOSE);
    return Buffer.concat(
      pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)),
    );
  }

  /** The results as objects, for callers inside the server. */
  async answer(
    principal: Principal,
    request: ChartDataRequest,
    signal: AbortSignal,
    asking: Asking = {},
  ): Promise<QueryResult[]> {
    const prepared = await prepareRequest(
      this.#services,
      principal,
      { ...request, result_format: 'json' },
      { ...asking, signal },
    );
    return (
      JSON.parse(String(await this.json(principal, prepared, { signal }))) as ChartDataResponse
    ).result;
  }

  tables(principal: Principal, prepared: PreparedRequest): ExportTable[] {
    requireScope(principal, 'export');
    return exportTables(this.#services, prepared, principal.tenantId);
  }

  async #rows(
    principal: Principal,
    host: PreparedRequest,
    rows: PreparedRows,
    waiter: Waiter,
  ): Promise<Piece[]> {
    const { prepared, cacheKey } = rows;
    const isBrief = rows.type === 'results';
    const seconds = host.cacheSeconds;
    const force = host.request.force === true;
    const found = await this.#services.resultCache.get<Pick<Answer, 'source' | 'reason'>>(
      cacheKey,
      {
        seconds,
        staleSeconds: host.view.dataset.acceleration.stale_seconds,
        force,
        get signal() {
          return waiter.signal;
        },
      },
      async (signal) => {
        const caller = { tenantId: principal.tenantId, signal };
        const { outcome, approximate, asOf, ...note } = await answerQuery(
          this.#services,
          prepared,
          { force, seconds },
          caller,
        );
        const mark = String.fromCharCode(APPROXIMATIONS.indexOf(approximate));
        return {
          bytes: Buffer.from(mark + outcomeJson(outcome, { isBrief })),
          storedAt: asOf,
          note,
        };
      },
    );
    const { storedAt, isHit, isStale, note = { source: 'cache' } } = found;
    const bytes = found.bytes.subarray(1);
    this.#services.activity.answers[note.source] += 1;
    const last = isHit && !isStale ? this.#heads.get(rows) : undefined;
    if (last?.storedAt === storedAt) return [last.head, bytes, CLOSE_RESULT];

    const asOf = new Date(storedAt).toISOString();
    const acceleration: Acceleration = {
      ...note,
      as_of: asOf,
      approximate: APPROXIMATIONS[found.bytes[0] ?? 0],
      stale: isStale || undefined,
    };
    if (isBrief) return [`{${members({ acceleration })},`, bytes, '}'];

    const answer = (
      request: ChartDataRequest,
      through: ChartRow | undefined,
    ): Promise<QueryResult[]> =>
      this.answer(principal, request, waiter.signal, { through, isForModel: host.isForModel });
    const hasLayers = layersOf(prepared.query).length > 0;
    const state = members({
      acceleration,
      is_cached: isHit || null,
      cached_dttm: isHit ? asOf.slice(0, 19) : null,
      cache_key: cacheKey,
      cache_timeout: host.cacheSeconds,
      annotation_data: hasLayers
        ? await annotationData(
            this.#services,
            { principal, host, answer, zone: prepared.plan.selection.zone },
            prepared.query,
          )
        : {},
    });
    const head = Buffer.from(`{${rows.known}${state},`);
    if (isHit && !isStale && !hasLayers) this.#heads.set(rows, { storedAt, head });
    return [head, bytes, CLOSE_RESULT];
  }
}
