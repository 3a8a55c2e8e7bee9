import type { ExtensionHost } from '@porthole/client/extensions';
import type { Target } from '@porthole/extension-kit';
import type { MenuPlace } from '@porthole/protocol';
import type { ExtensionStrings } from '../strings.ts';

export interface Command {
  command: string;
  label: string;
  from: string;
  description?: string | undefined;
  shortcut?: string | undefined;
  run: () => void;
}

export const isMac = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

/** The declared commands that apply to a target: all of them, or those of one menu. */
export function commandsFor(
  host: ExtensionHost,
  target: Target,
  strings: ExtensionStrings,
  menu?: [MenuPlace, 'primary' | 'secondary' | 'context'],
): Command[] {
  return host.snapshot().extensions.flatMap((extension) => {
    const { commands = [], menus } = extension.manifest.contributes;
    const shows = ({ when }: { when?: string | undefined }): boolean =>
      host.shows(extension, when, target);
    const chosen = menu
      ? (menus?.[menu[0]]?.[menu[1]] ?? [])
          .filter(shows)
          .flatMap((item) => commands.find(({ command }) => command === item.command) ?? [])
      : commands;
    return chosen.filter(shows).map((declared) => ({
      ...declared,
      label: strings['extensions.title'](declared.title, declared.command),
      from: extension.manifest.displayName ?? extension.id,
      // The host has reported the failure.
      run: () => void host.execute(declared.command, target).catch(() => undefined),
    }));
  });
}
