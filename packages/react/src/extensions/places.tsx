import type { Target } from '@porthole/extension-kit';
import type { MenuPlace } from '@porthole/protocol';
import {
  createContext,
  useContext,
  type ComponentType,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';

export interface PlaceProps extends Target {
  /** A widget's menus, or one of its places for panels. */
  name: MenuPlace | 'dashboard.widgets' | 'explorer.panels';
}

/** Set by `<PortholeExtensions>`. This file is all that widgets know of it, so other pages load none of it. */
export interface Places {
  Place: ComponentType<PlaceProps>;
  Field: ComponentType<{ format: string; children: ReactNode }>;
}

export const PlacesContext: Context<Places | undefined> = createContext<Places | undefined>(
  undefined,
);

export function ExtensionPlace(props: PlaceProps): ReactElement | undefined {
  const places = useContext(PlacesContext);
  return places && <places.Place {...props} />;
}
