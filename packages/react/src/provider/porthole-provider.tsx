import { Transport, type Fetch, type GetToken } from '@porthole/client';
import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { useLatest } from '../hooks/use-latest.ts';
import { StringsScope, type StringOverrides } from '../strings/index.ts';
import { ThemeContext, type Theme } from '../theme/theme.ts';
import { PortholeContext } from './context.ts';

export interface PortholeProviderProps {
  /** Where the Porthole handler is mounted, such as `/api`. */
  url: string;
  /** Gets a token from your backend. Without it, requests rely on cookies or local mode. */
  getToken?: GetToken;
  /** Default `light`. */
  theme?: Theme;
  /** For numbers and dates, such as `de-CH`. Defaults to the browser's. */
  locale?: string;
  strings?: StringOverrides;
  /** Replaces the global `fetch`. */
  fetch?: Fetch;
  children?: ReactNode;
}

/** Gives the widgets below it a server, one shared token and a look. It draws nothing. */
export function PortholeProvider(props: PortholeProviderProps): ReactElement {
  const inheritedTheme = useContext(ThemeContext);
  const { url, theme = inheritedTheme, locale, strings, children } = props;
  const latest = useLatest(props);
  const usesToken = props.getToken !== undefined;

  // Inline functions are new on every render, and must not reset the token or the widgets.
  const transport = useMemo(
    () =>
      new Transport({
        url,
        getToken: usesToken ? () => latest.current.getToken?.() ?? '' : undefined,
        fetch: (address, init) => (latest.current.fetch ?? fetch)(address, init),
      }),
    [url, usesToken, latest],
  );
  const scope = useMemo(() => ({ transport, locale }), [transport, locale]);

  return (
    <PortholeContext.Provider value={scope}>
      <ThemeContext.Provider value={theme}>
        <StringsScope strings={strings}>{children}</StringsScope>
      </ThemeContext.Provider>
    </PortholeContext.Provider>
  );
}
