import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal, type SessionState, type SnowflakeSettings } from './account.ts';
import { authenticate, type Login } from './authenticate.ts';
import type { Bindings, Engine } from './engine.ts';
import { runStatement } from './statements.ts';
import type { ResultSet } from './wire-values.ts';

export interface Answer {
  success: boolean;
  code?: string;
  message?: string;
  data: object | null;
}

interface Query {
  id: string;
  requestId: string;
  sql: string;
  stop: AbortController;
  answer: Promise<Answer>;
}

/** How long a request for a pending result is held open. */
const POLL_MS = 100;

export function refused(error: unknown): Answer {
  if (!(error instanceof Refusal)) throw error;
  return { success: false, code: error.code, message: error.message, data: { sqlState: '42000' } };
}

function pending(queryId: string): Answer {
  const data = { queryId, getResultUrl: `/queries/${queryId}/result` };
  return { success: true, code: '333334', data };
}

/** Sessions and queries, as the drivers' wire protocol has them. */
export class Protocol {
  origin = '';
  readonly sessions = new Map<string, SessionState>();
  readonly queries: Query[] = [];
  readonly aborts: string[] = [];
  readonly chunks = new Map<string, string>();
  readonly #engine: Engine;
  readonly #settings: SnowflakeSettings;

  constructor(engine: Engine, settings: SnowflakeSettings) {
    this.#engine = engine;
    this.#settings = settings;
  }

  signIn(login: Login): Answer {
    authenticate(login, this.#settings);
    const token = randomUUID();
    this.sessions.set(token, {
      role: Object.keys(this.#settings.roles)[0] ?? 'PUBLIC',
      warehouse: this.#settings.defaultWarehouse,
      timezone: 'America/Los_Angeles',
    });
    const validity = { validityInSeconds: 3600, masterValidityInSeconds: 14_400 };
    const data = { token, masterToken: token, sessionId: this.sessions.size, parameters: [] };
    return { success: true, data: { ...data, ...validity } };
  }

  submit(
    { sqlText: sql, bindings = {} }: { sqlText: string; bindings?: Bindings },
    requestId: string,
    session: SessionState,
  ): Answer | Promise<Answer> {
    const id = randomUUID();
    const stop = new AbortController();
    const delay = /^\s*(SELECT|SHOW)/i.test(sql) ? this.#settings.delayMs : undefined;
    const run = async (): Promise<Answer> => {
      if (delay) await sleep(delay, undefined, { signal: stop.signal }).catch(() => {});
      if (stop.signal.aborted) throw new Refusal('000604', 'SQL execution canceled');
      const context = { engine: this.#engine, settings: this.#settings, session };
      return this.#finished(id, await runStatement(sql, bindings, context), session);
    };
    const answer = run().catch(refused);
    this.queries.push({ id, requestId, sql, stop, answer });
    return delay ? pending(id) : answer;
  }

  poll(id: string): Promise<Answer> {
    return Promise.race([this.#find(id).answer, sleep(POLL_MS, pending(id))]);
  }

  /** Takes a query's id, or the id of the request that started it. */
  abort(id: string): Answer {
    const query = this.#find(id);
    query.stop.abort();
    this.aborts.push(query.sql);
    return { success: true, data: null };
  }

  #find(id: string): Query {
    const query = this.queries.findLast((each) => each.id === id || each.requestId === id);
    if (!query) throw new Refusal('000605', 'Identified SQL statement is not currently executing.');
    return query;
  }

  #finished(queryId: string, { rowtype, rowset }: ResultSet, session: SessionState): Answer {
    const { chunkRows, chunkOrigin = this.origin, missingChunks } = this.#settings;
    const chunks = [];
    for (let start = chunkRows; start < rowset.length; start += chunkRows) {
      const rows = rowset.slice(start, start + chunkRows);
      const path = `/chunks/${queryId}/${start}`;
      if (!missingChunks) this.chunks.set(path, JSON.stringify(rows).slice(1, -1));
      chunks.push({ url: chunkOrigin + path, rowCount: rows.length });
    }
    const data = {
      queryId,
      version: 1,
      parameters: [],
      rowtype,
      rowset: rowset.slice(0, chunkRows),
      total: rowset.length,
      returned: rowset.length,
      chunks,
      finalRoleName: session.role,
      finalWarehouseName: session.warehouse ?? null,
    };
    return { success: true, data };
  }
}
