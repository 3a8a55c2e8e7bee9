import { hostOf, type Extension, type ExtensionHost } from '@porthole/client/extensions';
import type { Target } from '@porthole/extension-kit';
import type { ViewPlace } from '@porthole/protocol';
import { useEffect, useSyncExternalStore } from 'react';
import { usePorthole } from '../provider/context.ts';
import { useStrings } from '../strings/index.ts';
import { extensionStrings } from './strings.ts';

const NONE = { extensions: [] };

/** The provider's host, and a new render whenever it changes. */
export function useHost(): { host: ExtensionHost; extensions: Extension[] } {
  const host = hostOf(usePorthole().transport);
  const { extensions } = useSyncExternalStore(host.subscribe, host.snapshot, () => NONE);
  return { host, extensions };
}

/** An activation event that holds while mounted. */
export function useEvent(event: string | undefined): void {
  const host = hostOf(usePorthole().transport);
  useEffect(() => (event ? host.hold(event) : undefined), [host, event]);
}

export interface DeclaredView {
  key: string;
  id: string;
  title: string;
  extension: Extension;
}

/** The views that are declared for a place, whether or not their extensions are active. */
export function useViews(place: ViewPlace, target: Target): DeclaredView[] {
  const { host, extensions } = useHost();
  const strings = useStrings(extensionStrings);
  useEvent(`onView:${place}`);
  return extensions.flatMap((extension) =>
    (extension.manifest.contributes.views?.[place] ?? [])
      .filter(({ when }) => host.shows(extension, when, target))
      .map(({ id, name }) => {
        const title = strings['extensions.title'](name, id);
        return { key: `${extension.id} ${id}`, id, title, extension };
      }),
  );
}
