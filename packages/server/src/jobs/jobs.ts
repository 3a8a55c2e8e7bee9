import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ErrorResponse, Job } from '@porthole/protocol';
import type { Principal } from '../access/principal.ts';
import { ApiError, type ErrorStatus } from '../http/api-error.ts';
import { explainToCaller } from '../http/error-response.ts';
import type { Services } from '../services.ts';

type Needs = Pick<Services, 'settings' | 'keyring' | 'sharedValues'>;
type Bytes = Buffer<ArrayBuffer>;

export type Progress = Pick<Job, 'done' | 'total'>;
export type Work = (waiter: { signal: AbortSignal; progress: Progress }) => Promise<Bytes>;

/** What any server can tell of a job. Its answer is stored beside it. */
interface JobState extends Progress {
  startedAt: number;
  ending?: 'answered' | (ErrorResponse & { status: ErrorStatus });
}

const BEAT_MS = 500;
const POLL_MS = 100;
/** A job that no server reports on for this long died with its server. */
const LOST_SECONDS = 10;
/** A job that nobody asks about for this long is cancelled, and its answer dropped. */
const UNWATCHED_SECONDS = 60;

const describe = (id: string, { startedAt, done, total }: JobState): Job => ({
  id,
  elapsed_ms: Date.now() - startedAt,
  done,
  total,
});

/** Lets a query outlast its request, so that no proxy's timeout ends it. */
export class Jobs {
  readonly #services: Needs;
  readonly #running = new Set<AbortController>();

  constructor(services: Needs) {
    this.#services = services;
  }

  /** The work's answer if it comes within `seconds`, and else a job to follow. */
  async run(
    principal: Principal,
    request: Pick<Request, 'signal'>,
    seconds: number,
    work: Work,
  ): Promise<Bytes | Job> {
    const stop = new AbortController();
    const leave = (): void => stop.abort(request.signal.reason);
    if (request.signal.aborted) leave();
    request.signal.addEventListener('abort', leave);
    const state: JobState = { startedAt: Date.now(), done: 0, total: 1 };
    const answer = work({ signal: stop.signal, progress: state });
    let timer: NodeJS.Timeout | undefined;
    try {
      const early = await Promise.race([
        answer,
        new Promise<void>((resolve) => (timer = setTimeout(resolve, seconds * 1000))),
      ]);
      if (early) return early;
    } finally {
      clearTimeout(timer);
      request.signal.removeEventListener('abort', leave);
    }
    const id = randomUUID();
    const key = this.#keyOf(principal, id);
    await this.#services.sharedValues.set(`${key}:watched`, '1', UNWATCHED_SECONDS);
    await this.#services.sharedValues.set(key, JSON.stringify(state), LOST_SECONDS);
    void this.#attend(key, state, answer, stop);
    return describe(id, state);
  }

  async follow(
    principal: Principal,
    id: string,
    seconds: number,
    signal: AbortSignal,
  ): Promise<Bytes | Job> {
    const { sharedValues } = this.#services;
    const key = this.#keyOf(principal, id);
    const lost = new ApiError(
      404,
      'job_not_found',
      'The job is gone: it was cancelled, or its server stopped. Send the request again.',
    );
    if (!(await sharedValues.get(`${key}:watched`))) throw lost;
    await sharedValues.set(`${key}:watched`, '1', UNWATCHED_SECONDS);
    for (const until = Date.now() + seconds * 1000; ; await sleep(POLL_MS, undefined, { signal })) {
      const stored = await sharedValues.get(key);
      if (!stored) throw lost;
      const state = JSON.parse(String(stored)) as JobState;
      const { ending } = state;
      if (typeof ending === 'object')
        throw new ApiError(ending.status, ending.code, ending.message, { details: ending.details });
      if (ending) {
        const answer = await sharedValues.get(`${key}:answer`);
        if (!answer) throw lost;
        return answer as Bytes;
      }
      if (Date.now() >= until) return describe(id, state);
    }
  }

  async cancel(principal: Principal, id: string): Promise<void> {
    await this.#services.sharedValues.delete(`${this.#keyOf(principal, id)}:watched`);
  }

  close(): void {
    for (const stop of this.#running) stop.abort();
  }

  /** Only the same caller, with the same rights, can name a job. */
  #keyOf(principal: Principal, id: string): string {
    return `job:${this.#services.keyring.hash([principal, id])}`;
  }

  async #attend(
    key: string,
    state: JobState,
    answer: Promise<Bytes>,
    stop: AbortController,
  ): Promise<void> {
    const { sharedValues, settings } = this.#services;
    this.#running.add(stop);
    const ending = answer.then(
      async (bytes) => {
        await sharedValues.set(`${key}:answer`, bytes, UNWATCHED_SECONDS);
        return 'answered' as const;
      },
      (error: unknown) => {
        const { status, code, message, details } = explainToCaller(error, {
          logger: settings.logger,
          signal: stop.signal,
        });
        return { status, code, message, details };
      },
    );
    while (!state.ending && !stop.signal.aborted) {
      state.ending = await Promise.race([ending, sleep(BEAT_MS, undefined, { ref: false })]);
      if (!(await sharedValues.get(`${key}:watched`))) stop.abort();
      else
        await sharedValues.set(
          key,
          JSON.stringify(state),
          state.ending ? UNWATCHED_SECONDS : LOST_SECONDS,
        );
    }
    if (stop.signal.aborted) await sharedValues.delete(key);
    this.#running.delete(stop);
  }
}
