import { toPortholeError, type PortholeError } from '@porthole/client';
import { useCallback, useEffect, useState } from 'react';
import { usePorthole } from '../provider/context.ts';

interface Outcome<Answer> {
  answer?: Answer;
  error?: PortholeError;
}

/** A GET of `path`, or nothing while it is undefined. An answer is never shown for another path. */
export function useRequest<Answer>(
  path: string | undefined,
): Outcome<Answer> & { reload: () => void } {
  const { transport } = usePorthole();
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<Outcome<Answer> & { path: string; transport: unknown }>();
  useEffect(() => {
    if (path === undefined) return undefined;
    const stop = new AbortController();
    const settle = (settled: Outcome<Answer>): void => {
      if (!stop.signal.aborted) setOutcome({ ...settled, path, transport });
    };
    transport.request<Answer>('GET', path, { signal: stop.signal }).then(
      (answer) => settle({ answer }),
      (error: unknown) => settle({ error: toPortholeError(error) }),
    );
    return () => stop.abort();
  }, [transport, path, attempt]);

  const reload = useCallback(() => setAttempt((count) => count + 1), []);
  const current = outcome?.path === path && outcome?.transport === transport ? outcome : undefined;
  return { answer: current?.answer, error: current?.error, reload };
}
