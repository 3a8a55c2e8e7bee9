import type { PortholeClient } from '@porthole/client';
import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { useIsHydrated } from '../hooks/use-is-hydrated.ts';
import { StringsScope, type StringOverrides } from '../strings/index.ts';
import { ThemeContext, type Theme } from '../theme/theme.ts';
import { PortholeContext, type StateComponents } from './context.ts';

export interface ScopeProps {
  /** Default `light`. */
  theme?: Theme;
  /** For numbers and dates, such as `de-CH`. Defaults to the browser's. */
  locale?: string;
  /** An IANA name, for ranges, buckets and labels. Default UTC. */
  timeZone?: string;
  strings?: StringOverrides;
  components?: StateComponents;
  children?: ReactNode;
}

/** A provider on a client that was made elsewhere, which several React roots can share. */
export function ClientScope(props: ScopeProps & { client: PortholeClient }): ReactElement {
  const inheritedTheme = useContext(ThemeContext);
  const { client, theme = inheritedTheme, timeZone, strings, children } = props;
  const { Loading, Empty, Error: Failure } = props.components ?? {};
  // The server cannot know the browser's locale, and both must first render the same.
  const isHydrated = useIsHydrated();
  const locale = props.locale ?? (isHydrated ? undefined : 'en-US');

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
