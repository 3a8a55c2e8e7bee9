import type { PortholeError } from '@porthole/client';
import { hostOf, InstalledExtensions } from '@porthole/client/extensions';
import type { Target } from '@porthole/extension-kit';
import { useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { expectChartTypes } from '../../chart/chart-types.ts';
import { usePorthole } from '../../provider/context.ts';
import { WidgetRoot } from '../../ui/index.ts';
import { PlacesContext, type Places } from '../places.tsx';
import { followChartTypes } from './chart-types.tsx';
import { RuntimeContext, targetAt, useRuntime, type Runtime } from './context.ts';
import { Field } from './field.tsx';
import { Notices } from './notices.tsx';
import { Palette } from './palette.tsx';
import { Place } from './place.tsx';
import { usePageEvents, useStartupEvents } from './use-page-events.ts';

const PLACES: Places = { Place, Field };

export interface PortholeExtensionsProps {
  /** Told of each failure of an extension, which the page shows too. Default `console.error`. */
  onError?: ((error: PortholeError) => void) | undefined;
  children?: ReactNode;
}

/** Lets the server's enabled extensions add to the widgets below it. Use one for each provider. */
export function PortholeExtensions({ onError, children }: PortholeExtensionsProps): ReactElement {
  const host = hostOf(usePorthole().transport);
  const [palette, setPalette] = useState<Target>();
  const runtime = useMemo((): Runtime => {
    const surfaces: Runtime['surfaces'] = new Map();
    return {
      surfaces,
      // Module Federation itself is downloaded with the first extension that is needed.
      installed: new InstalledExtensions(host, async (id, url) =>
        (await import('./load-remote.ts')).loadRemote(id, url),
      ),
      openPalette: (path) => setPalette((open) => open ?? targetAt({ surfaces }, path)),
    };
  }, [host]);

  useEffect(() => {
    const stops = [followChartTypes(host), runtime.installed.open()];
    expectChartTypes(runtime.installed.settled());
    return () => stops.forEach((stop) => stop());
  }, [host, runtime]);
  useStartupEvents(host);
  usePageEvents(host, runtime);

  return (
    <RuntimeContext.Provider value={runtime}>
      <PlacesContext.Provider value={PLACES}>{children}</PlacesContext.Provider>
      <Notices host={host} onError={onError} />
      {palette && (
        <WidgetRoot className="ph-extension-palette">
          <Palette target={palette} onClose={() => setPalette(undefined)} />
        </WidgetRoot>
      )}
    </RuntimeContext.Provider>
  );
}

export interface UseExtensionsResult {
  /** Reads the enabled extensions again, as after installing or disabling one. */
  refresh: () => Promise<void>;
  openPalette: () => void;
}

export function useExtensions(): UseExtensionsResult {
  const { installed, openPalette } = useRuntime();
  return useMemo(
    () => ({ refresh: installed.refresh, openPalette: () => openPalette([]) }),
    [installed, openPalette],
  );
}
