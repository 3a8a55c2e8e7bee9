import type { InstalledExtensions } from '@porthole/client/extensions';
import type { Target } from '@porthole/extension-kit';
import { createContext, useContext, type Context } from 'react';

/** A widget on the page. */
export interface Surface {
  target: Target;
  /** False if it has no context menu. */
  openMenu: (x: number, y: number) => boolean;
}

export interface Runtime {
  installed: InstalledExtensions;
  /** By each widget's outermost element. */
  surfaces: Map<EventTarget, { current: Surface }>;
  /** For the widgets among these nodes. */
  openPalette: (path: EventTarget[]) => void;
}

export const RuntimeContext: Context<Runtime | undefined> = createContext<Runtime | undefined>(
  undefined,
);

export function useRuntime(): Runtime {
  const runtime = useContext(RuntimeContext);
  if (!runtime) throw new Error('useExtensions() needs a <PortholeExtensions> above it.');
  return runtime;
}

/** The widgets along an event's path and, of the other kinds, any that is the only one on the page. */
export function targetAt({ surfaces }: Pick<Runtime, 'surfaces'>, path: EventTarget[]): Target {
  const all = [...surfaces.values()].flatMap(({ current }) => Object.entries(current.target));
  const alone = all.filter(([kind]) => all.filter(([other]) => other === kind).length === 1);
  const around = path.flatMap((node) => Object.entries(surfaces.get(node)?.current.target ?? {}));
  return Object.fromEntries([...alone, ...around.toReversed()]);
}
