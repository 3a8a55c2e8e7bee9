import { createClient, type Fetch, type GetToken } from '@porthole/client';
import { useMemo, type ReactElement } from 'react';
import { useLatest } from '../hooks/use-latest.ts';
import { ClientScope, type ScopeProps } from './client-scope.tsx';
import { fetchToken } from './fetch-token.ts';

export interface PortholeProviderProps extends ScopeProps {
  /** Where the Porthole handler is mounted, such as `/api`. */
  url: string;
  /**
   * Gets a token from your backend. Without it, requests rely on cookies or local mode. When the
   * user changes, give the provider a new `key`.
   */
  getToken?: GetToken;
  /** Gets the token with a GET of this address, in place of `getToken`. A server component can pass it. */
  tokenUrl?: string;
  /** How many chart requests run at once. Default 6. */
  maxConcurrentQueries?: number;
  /** Replaces the global `fetch`. */
  fetch?: Fetch;
}

/** Gives the widgets below it a server, one shared token and a look. It draws nothing. */
export function PortholeProvider(props: PortholeProviderProps): ReactElement {
  const { url, tokenUrl = '', maxConcurrentQueries } = props;
  const latest = useLatest(props);
  const tokenSource = props.getToken ? true : tokenUrl;

  // Inline functions are new on every render, and must not reset the token or the widgets.
  const client = useMemo(() => {
    const send: Fetch = (address, init) => (latest.current.fetch ?? fetch)(address, init);
    const getToken: GetToken = () =>
      latest.current.getToken?.() ?? fetchToken(latest.current.tokenUrl ?? '', send);
    return createClient({
      url,
      maxConcurrentQueries,
      getToken: tokenSource ? getToken : undefined,
      fetch: send,
    });
  }, [url, tokenSource, maxConcurrentQueries, latest]);

  return <ClientScope {...props} client={client} />;
}
