import type { OpenOptions, PortholeError, SqlDefaults, SqlTransport } from '@porthole/client';
import { useEffect } from 'react';
import { useLatest } from '../hooks/use-latest.ts';

export interface DatabaseOptions extends SqlDefaults {
  /** The one connection to work on. Without it, the user chooses among theirs. */
  connectionId?: number | undefined;
  /** The connection that is chosen at first. */
  defaultConnectionId?: number | undefined;
  /** How it reaches the server. Default `rest`. */
  transport?: SqlTransport | undefined;
  /** Told of each failure. The widget shows it too, and never throws it. */
  onError?: ((error: PortholeError) => void) | undefined;
}

interface Openable {
  open: (options: OpenOptions) => Promise<void>;
  close: () => void;
}

/** Keeps an observer open on the connection that the options name. */
export function useDatabase(observer: Openable, options: DatabaseOptions): void {
  const { connectionId, transport, database, schema } = options;
  const fallback = useLatest(options.defaultConnectionId);
  useEffect(() => {
    void observer.open({
      connectionId: connectionId ?? fallback.current,
      transport,
      database,
      schema,
    });
    return () => observer.close();
  }, [observer, connectionId, transport, database, schema, fallback]);
}
