/** Settles with the promise, or fails with the signal's reason, whichever comes first. */
export function untilAborted<Value>(promise: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** How long work that was told to stop may take to fail in its own, better, words. */
const GRACE_MS = 250;

/**
 * Runs `work` with a signal that aborts after `ms`, or when `outer` does, and fails soon after
 * even if the work ignores it.
 */
export async function withDeadline<Value>(
  limit: { ms: number; error: () => Error; outer?: AbortSignal },
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  limit.outer?.throwIfAborted();
  const stop = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  let leave = (): void => undefined;
  const givenUp = new Promise<never>((_resolve, reject) => {
    const abort = (reason: Error): void => {
      clearTimeout(timer);
      stop.abort(reason);
      timer = setTimeout(() => reject(reason), GRACE_MS);
    };
    timer = setTimeout(() => abort(limit.error()), limit.ms);
    leave = () => abort(limit.outer?.reason as Error);
  });
  limit.outer?.addEventListener('abort', leave, { once: true });
  try {
    return await Promise.race([work(stop.signal), givenUp]);
  } catch (error) {
    const isEcho =
      (error as { code?: unknown } | undefined)?.code === 'cancelled' ||
      (error as Error | undefined)?.name === 'AbortError';
    throw stop.signal.aborted && isEcho ? stop.signal.reason : error;
  } finally {
    clearTimeout(timer);
    limit.outer?.removeEventListener('abort', leave);
  }
}
