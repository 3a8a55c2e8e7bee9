import { ConnectorError, type Session } from '@porthole/connectors';
import type { Frame, Statement } from '@porthole/query';
import { withDeadline } from '../limits/deadline.ts';
import type { Settings } from '../options.ts';
import type { Caller, Lease } from './session-pools.ts';

const STOP_MS = 3000;

export function queryTimeout(seconds: number): Error {
  return new ConnectorError(
    'timeout',
    `The query took more than ${seconds} seconds, and was cancelled.`,
  );
}

async function* batchesOf(
  session: Session,
  statement: Statement,
  signal: AbortSignal,
  isBackground: boolean,
): AsyncGenerator<Frame> {
  if (session.stream) yield* session.stream(statement, signal, { isBackground });
  else yield await session.query(statement, signal);
}

/** Reads a statement's rows, and gives the lease back however that ends, even if nobody reads on. */
export async function* streamBatches(
  lease: Lease,
  statement: Statement,
  { signal: outer, isBackground = false }: Caller,
  { queryTimeoutSeconds, exportIdleSeconds }: Settings,
): AsyncGenerator<Frame> {
  const stop = new AbortController();
  const batches = batchesOf(lease.session, statement, stop.signal, isBackground);
  let isComplete = false;
  let idleTimer: NodeJS.Timeout | undefined;

  const abandon = (reason: unknown): void => {
    if (stop.signal.aborted) return;
    clearTimeout(idleTimer);
    stop.abort(reason);
    // The connector gets time to cancel the query before its session is closed.
    const error = (): Error => new Error('The query did not stop in time.');
    void withDeadline({ ms: STOP_MS, error }, () => batches.return(undefined))
      .catch(() => undefined)
      .then(() => lease.release(false));
  };
  const leave = (): void => abandon(outer.reason);
  const stall = (): void =>
    abandon(
      new ConnectorError(
        'timeout',
        `The export was not read for ${exportIdleSeconds} seconds, and was cancelled.`,
      ),
    );
  const limit = {
    ms: queryTimeoutSeconds * 1000,
    error: () => queryTimeout(queryTimeoutSeconds),
    outer: stop.signal,
  };

  outer.addEventListener('abort', leave);
  try {
    outer.throwIfAborted();
    while (!isComplete) {
      const batch = await withDeadline(limit, (late) => {
        late.addEventListener('abort', () => abandon(late.reason));
        return batches.next();
      });
      // A stopped query may end quietly, which must not pass for the last row.
      stop.signal.throwIfAborted();
      isComplete = batch.done === true;
      if (batch.done) break;
      idleTimer = setTimeout(stall, exportIdleSeconds * 1000).unref();
      yield batch.value;
      clearTimeout(idleTimer);
    }
  } finally {
    outer.removeEventListener('abort', leave);
    if (isComplete) lease.release(true);
    else abandon(undefined);
  }
}
