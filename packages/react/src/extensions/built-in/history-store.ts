import type { ExtensionContext } from '@porthole/extension-kit';

export interface PastQuery {
  sql: string;
  connectionId: number;
  at: number;
  outcome: 'finished' | 'failed' | 'cancelled';
  rows?: number;
  hasMore?: boolean;
  ms?: number;
}

interface HistoryState {
  queries: PastQuery[] | undefined;
  failure?: string;
}

type Edit = (queries: PastQuery[]) => PastQuery[];

export interface History {
  subscribe: (listener: () => void) => () => void;
  snapshot: () => HistoryState;
  /** Reads what is stored and, given an edit, stores its outcome. */
  sync: (edit?: Edit) => Promise<void>;
}

const KEY = 'queries';
const MAX_QUERIES = 100;
const MAX_CHARACTERS = 250_000;

/** Newest first, and each text once. The oldest make room. */
export function withQuery(queries: PastQuery[], query: PastQuery): PastQuery[] {
  const others = queries.filter(
    ({ sql, connectionId }) => sql !== query.sql || connectionId !== query.connectionId,
  );
  if (query.sql.length > MAX_CHARACTERS / 2) return queries;
  let size = 0;
  return [query, ...others]
    .slice(0, MAX_QUERIES)
    .filter(({ sql }) => (size += sql.length) <= MAX_CHARACTERS);
}

export function createHistory(store: ExtensionContext['storage']['persistent']): History {
  const listeners = new Set<() => void>();
  let state: HistoryState = { queries: undefined };
  let queue = Promise.resolve();
  /** Those that could not be stored go with the next. */
  const unsaved: Edit[] = [];

  // Each edit starts from what is stored, so that it keeps what other tabs have added.
  async function sync(edit?: Edit): Promise<void> {
    if (edit) unsaved.push(edit);
    try {
      const stored = await store.get<PastQuery[]>(KEY);
      const queries = unsaved.reduce((all, one) => one(all), Array.isArray(stored) ? stored : []);
      if (unsaved.length > 0) await store.set(KEY, queries, { encrypted: true });
      unsaved.length = 0;
      state = { queries };
    } catch (error) {
      unsaved.splice(0, unsaved.length - MAX_QUERIES);
      state = { ...state, failure: (error as Error).message };
    }
    for (const listener of listeners) listener();
  }

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    snapshot: () => state,
    sync: (edit) => (queue = queue.then(() => sync(edit))),
  };
}
