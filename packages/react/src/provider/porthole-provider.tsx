import { createClient, type Fetch, type GetToken } from '@porthole/client';
import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { useIsHydrated } from '../hooks/use-is-hydrated.ts';
import { useLatest } from '../hooks/use-latest.ts';
import { StringsScope, type StringOverrides } from '../strings/index.ts';
import { ThemeContext, type Theme } from '../theme/theme.ts';
import { PortholeContext, type StateComponents } from './context.ts';

export interface PortholeProviderProps {
  /** Where the Porthole handler is mounted, such as `/api`. */
  url: string;
  /**
   * Gets a token from your backend. Without it, requests rely on cookies or local mode. When the
   * user changes, give the provider a new `key`.
   */
  getToken?: GetToken;
  /** Gets the token with a GET of this address, in place of `getToken`. A server component can pass it. */
  tokenUrl?: string;
  /** Default `light`. */
  theme?: Theme;
  /** For numbers and dates, such as `de-CH`. Defaults to the browser's. */
  locale?: string;
  /** An IANA name, for ranges, buckets and labels. Default UTC. */
  timeZone?: string;
  strings?: StringOverrides;
  components?: StateComponents;
  /** How many chart requests run at once. Default 6. */
  maxConcurrentQueries?: number;
  /** Replaces the global `fetch`. */
  fetch?: Fetch;
  children?: ReactNode;
}

/** The answer is `{token}`, or the token as text. */
async function fetchToken({
  tokenUrl = '',
  fetch: send = fetch,
}: PortholeProviderProps): Promise<string> {
  const response = await send(tokenUrl, { cache: 'no-store' });
  if (!response.ok) throw new Error(`${tokenUrl} answered with status ${response.status}`);
  const text = await response.text();
  return /^\s*\{/.test(text) ? (JSON.parse(text) as { token: string }).token : text;
}

/** Gives the widgets below it a server, one shared token and a look. It draws nothing. */
export function PortholeProvider(props: PortholeProviderProps): ReactElement {
  const inheritedTheme = useContext(ThemeContext);
  const {
    url,
    tokenUrl,
    theme = inheritedTheme,
    timeZone,
    strings,
    maxConcurrentQueries,
    children,
  } = props;
  const { Loading, Empty, Error: Failure } = props.components ?? {};
  const latest = useLatest(props);
  const tokenSource = props.getToken ? 'function' : tokenUrl;
  // The server cannot know the browser's locale, and both must first render the same.
  const isHydrated = useIsHydrated();
  const locale = props.locale ?? (isHydrated ? undefined : 'en-US');

  // Inline functions are new on every render, and must not reset the token or the widgets.
  const client = useMemo(
    () =>
      createClient({
        url,
        maxConcurrentQueries,
        getToken: tokenSource
          ? () => latest.current.getToken?.() ?? fetchToken(latest.current)
          : undefined,
        fetch: (address, init) => (latest.current.fetch ?? fetch)(address, init),
      }),
    [url, tokenSource, maxConcurrentQueries, latest],
  );
  const scope = useMemo(
    () => ({
      client,
      transport: client.transport,
      locale,
      timeZone,
      components: { Loading, Empty, Error: Failure },
    }),
    [client, locale, timeZone, Loading, Empty, Failure],
  );

  return (
    <PortholeContext.Provider value={scope}>
      <ThemeContext.Provider value={theme}>
        <StringsScope strings={strings}>{children}</StringsScope>
      </ThemeContext.Provider>
    </PortholeContext.Provider>
  );
}
