import type { Job } from '@porthole/protocol';
import { toPortholeError } from './porthole-error.ts';
import type { Transport } from './transport.ts';

/** Far below any proxy's timeout, and soon enough to offer a way out. */
const PREFER = 'respond-async, wait=2';
const RETRY_DELAYS_MS = [250, 1000, 2000, 4000, 8000];

export type OnJob = (job: Job) => void;

interface LongRequest {
  body: unknown;
  signal?: AbortSignal | undefined;
  /** Told of its progress, once the request has become a job. */
  onJob?: OnJob | undefined;
}

type Reply<Result> = { job: Job; result?: undefined } | { job?: undefined; result: Result };

function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal?.addEventListener('abort', end);
  });
}

/** Whether the way to the server failed, rather than the query. */
function isOutage(error: unknown): boolean {
  const { code, status } = toPortholeError(error);
  return code === 'network_error' || (code === 'invalid_response' && status >= 500);
}

async function follow<Result>(
  transport: Transport,
  job: Job,
  { signal, onJob }: LongRequest,
): Promise<Result> {
  const path = `/v1/job/${encodeURIComponent(job.id)}`;
  onJob?.(job);
  for (let failures = 0; ;) {
    try {
      const reply = await transport.request<Reply<Result>>('GET', path, { signal, prefer: PREFER });
      if (!reply.job) return reply.result;
      failures = 0;
      onJob?.(reply.job);
    } catch (error) {
      const delay = isOutage(error) && RETRY_DELAYS_MS[failures++];
      // If this fails too, the server ends a job that nobody asks about.
      if (signal?.aborted) transport.request('DELETE', path).catch(() => undefined);
      if (signal?.aborted || !delay) throw error;
      await pause(delay, signal);
    }
  }
}

/** Posts a query that may outlast its request, and follows its job. Aborting cancels the job. */
export async function requestLong<Result>(
  transport: Transport,
  path: string,
  request: LongRequest,
  mayResend = true,
): Promise<Result> {
  const reply = await transport.request<Reply<Result>>('POST', path, {
    ...request,
    prefer: PREFER,
  });
  if (!reply.job) return reply.result;
  return follow<Result>(transport, reply.job, request).catch((error: unknown) => {
    // Its server stopped, or a sleeping tab did not ask for too long.
    if (mayResend && toPortholeError(error).code === 'job_not_found')
      return requestLong<Result>(transport, path, request, false);
    throw error;
  });
}
