import { abortError } from './errors.ts';

/** Stops waiting when the signal aborts. A time-out blames `field`, if one is given. */
export function untilAborted<Result>(
  work: Promise<Result>,
  signal: AbortSignal,
  field?: string,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortError(signal, field));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
