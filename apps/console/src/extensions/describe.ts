import type { InstalledExtension } from '@porthole/protocol';
import { counted, size } from '../ui/amounts.ts';

export const titleOf = ({ id, manifest }: InstalledExtension): string => manifest.displayName ?? id;

export function describeStorage({ entries, bytes }: InstalledExtension['storage']): string {
  if (entries === 0) return 'Nothing';
  return `${counted(entries, 'entry', 'entries')}, ${size(Math.max(bytes, 100))}`;
}

/** What it adds to pages and to the server, by kind. Kinds that it lacks are left out. */
export function contributionsOf({ manifest, added }: InstalledExtension): [string, string[]][] {
  const { views = {}, commands = [], menus = {}, chartTypes, formRenderers } = manifest.contributes;
  const titles = new Map(commands.map(({ command, title }) => [command, title]));
  const kinds: Record<string, string[] | undefined> = {
    Views: Object.entries(views).flatMap(([place, list]) =>
      list.map(({ name }) => `${name} (${place})`),
    ),
    Commands: commands.map(({ title, shortcut }) => (shortcut ? `${title} (${shortcut})` : title)),
    'Menu items': Object.entries(menus).flatMap(([place, menu]) =>
      Object.entries(menu).flatMap(([kind, items]) =>
        items.map(({ command }) => `${titles.get(command)} (${place}, ${kind})`),
      ),
    ),
    'Chart types': chartTypes?.map(({ title }) => title),
    'Form renderers': formRenderers?.map(({ format }) => format),
    Routes: added.routes,
    'MCP tools': added.tools,
    'MCP prompts': added.prompts,
    Connectors: added.connectors,
    'Activates on': manifest.activationEvents,
  };
  return Object.entries(kinds).flatMap(([kind, items]) => (items?.length ? [[kind, items]] : []));
}
