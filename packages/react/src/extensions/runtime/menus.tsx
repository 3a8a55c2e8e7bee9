import type { Target } from '@porthole/extension-kit';
import type { MenuPlace } from '@porthole/protocol';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';
import { useStrings } from '../../strings/index.ts';
import { Button, Icon } from '../../ui/index.ts';
import { Menu } from '../../ui/menu.tsx';
import { extensionStrings } from '../strings.ts';
import { useHost } from '../use-host.ts';
import { commandsFor } from './commands.ts';
import { useRuntime, type Surface } from './context.ts';

const BLOCKS = 'M2.5 4.5H7V9h4.5v4.5h-9ZM2.5 9H7v4.5M9.5 2H14v4.5H9.5Z';

/** A widget's buttons, its menu and its context menu. It also makes the widget known to the palette. */
export function Menus({ place, target }: { place: MenuPlace; target: Target }): ReactElement {
  const { host } = useHost();
  const { surfaces, openPalette } = useRuntime();
  const strings = useStrings(extensionStrings);
  const button = useRef<HTMLSpanElement>(null);
  const point = useRef<HTMLSpanElement>(null);
  const focused = useRef<Element>(null);
  const [open, setOpen] = useState<'secondary' | 'context'>();
  const [primary = [], secondary = [], context = []] = (
    ['primary', 'secondary', 'context'] as const
  ).map((kind) => commandsFor(host, target, strings, [place, kind]));

  const surface = useLatest<Surface>({
    target,
    openMenu(x, y) {
      if (context.length === 0 || !point.current) return false;
      // A widget may be the containing block of what is fixed, so move by the difference.
      const { style } = point.current;
      style.translate = '';
      const { left, top } = point.current.getBoundingClientRect();
      style.translate = `${x - left}px ${y - top}px`;
      focused.current = document.activeElement?.shadowRoot?.activeElement ?? document.activeElement;
      setOpen('context');
      return true;
    },
  });
  const rootOf = (): Element[] => [point.current?.closest('.ph-root') ?? []].flat();
  useEffect(() => {
    const root = point.current?.closest('.ph-root');
    if (!root) return undefined;
    surfaces.set(root, surface);
    return () => void surfaces.delete(root);
  }, [surfaces, surface]);

  const label = strings['extensions.menu'];
  const all = { label: strings['extensions.allCommands'], run: () => openPalette(rootOf()) };
  return (
    <>
      {primary.map(({ command, label: title, description, run }) => (
        <Button
          key={command}
          size={place === 'chart' ? 'small' : undefined}
          title={description}
          onClick={run}
        >
          {title}
        </Button>
      ))}
      {secondary.length > 0 && (
        <span ref={button} className="ph-extension-menu">
          <Button
            variant="ghost"
            size={place === 'chart' ? 'small' : undefined}
            title={label}
            aria-label={label}
            aria-haspopup="menu"
            aria-expanded={open === 'secondary'}
            onClick={() => setOpen(open ? undefined : 'secondary')}
          >
            <Icon path={BLOCKS} />
          </Button>
          {open === 'secondary' && (
            <Menu
              anchor={button}
              label={label}
              items={[...secondary, all]}
              onClose={() => setOpen(undefined)}
            />
          )}
        </span>
      )}
      <span ref={point} className="ph-extension-point">
        {open === 'context' && context.length > 0 && (
          <Menu
            anchor={point}
            align="start"
            label={label}
            items={context}
            onClose={() => {
              setOpen(undefined);
              (focused.current as HTMLElement | null)?.focus({ preventScroll: true });
            }}
          />
        )}
      </span>
    </>
  );
}
