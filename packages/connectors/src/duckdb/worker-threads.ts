import { Slots } from '../shared/slots.ts';

const DEFAULT_THREADS = 4;
const KEPT_FREE = 2;

let slots: Slots | undefined;

/**
 * A running statement holds one of libuv's threads, which DNS, files and crypto need too. So
 * statements take turns, across the process.
 */
export function onWorkerThread<Result>(
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  slots ??= new Slots(
    Math.max(1, (Number(process.env.UV_THREADPOOL_SIZE) || DEFAULT_THREADS) - KEPT_FREE),
  );
  return slots.run(signal, work);
}
