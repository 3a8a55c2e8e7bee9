import { AskObserver, type AskState } from '@porthole/client';
import type { AskResult } from '@porthole/protocol';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { useLatest } from '../hooks/use-latest.ts';
import { usePorthole } from '../provider/context.ts';
import { useDatabase, type DatabaseOptions } from '../sql/use-database.ts';

export interface UseAskOptions extends DatabaseOptions {
  /** Told of each reply, clarifying and unanswerable ones too. */
  onAnswer?: ((answer: AskResult & { question: string }) => void) | undefined;
}

export interface UseAskResult
  extends AskState, Pick<AskObserver, 'ask' | 'retry' | 'cancel' | 'clear' | 'chooseConnection'> {
  /** Reads the list of databases again, and starts a new conversation. */
  reload: () => Promise<void>;
}

/** A conversation's state and actions, with no markup. */
export function useAsk(options: UseAskOptions = {}): UseAskResult {
  const { transport } = usePorthole();
  const latest = useLatest(options);
  const observer = useMemo(() => new AskObserver(transport), [transport]);
  useEffect(
    () =>
      observer.on((event) => {
        if (event.type === 'error') latest.current.onError?.(event.error);
        else latest.current.onAnswer?.({ ...event.answer, question: event.question });
      }),
    [observer, latest],
  );
  useDatabase(observer, options);
  const state = useSyncExternalStore(observer.subscribe, observer.snapshot, observer.snapshot);
  const { ask, retry, cancel, clear, chooseConnection } = observer;
  return { ...state, ask, retry, cancel, clear, chooseConnection, reload: () => observer.open() };
}
