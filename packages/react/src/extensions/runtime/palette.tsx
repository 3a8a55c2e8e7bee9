import { writeShortcut } from '@porthole/client/extensions';
import type { Target } from '@porthole/extension-kit';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useStrings } from '../../strings/index.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { extensionStrings } from '../strings.ts';
import { useHost } from '../use-host.ts';
import { commandsFor, isMac, type Command } from './commands.ts';

export function Palette(props: { target: Target; onClose: () => void }): ReactElement {
  const { host } = useHost();
  const strings = useStrings(extensionStrings);
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [wanted, setWanted] = useState(0);
  const words = text.toLowerCase().split(/\s+/);
  const found = commandsFor(host, props.target, strings).filter(({ label, from, description }) =>
    words.every((word) => `${label} ${from} ${description ?? ''}`.toLowerCase().includes(word)),
  );
  const at = Math.min(wanted, found.length - 1);
  useEffect(() => input.current?.focus(), []);
  useEffect(() => {
    document.getElementById(`${id}${at}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, at]);

  function choose(command: Command | undefined): void {
    if (!command) return;
    // First, since the page behind a modal cannot take the focus.
    flushSync(props.onClose);
    command.run();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setWanted((at + step + found.length) % Math.max(found.length, 1));
    else if (event.key === 'Enter' && !event.nativeEvent.isComposing) choose(found[at]);
    else return;
    event.preventDefault();
  }

  return (
    <Dialog title={strings['extensions.palette']} onClose={props.onClose}>
      <input
        ref={input}
        className="ph-input"
        role="combobox"
        aria-label={strings['extensions.search']}
        aria-expanded={found.length > 0}
        aria-controls={id}
        aria-activedescendant={at < 0 ? undefined : `${id}${at}`}
        placeholder={strings['extensions.search']}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setWanted(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div
        id={id}
        className="ph-commands"
        role="listbox"
        aria-label={strings['extensions.palette']}
        hidden={found.length === 0}
      >
        {found.map((command, index) => (
          <div
            key={`${command.from} ${command.command}`}
            id={`${id}${index}`}
            className="ph-menu-item"
            role="option"
            aria-selected={index === at}
            onClick={() => choose(command)}
          >
            <span>
              {command.label} <span className="ph-hint">{command.from}</span>
            </span>
            {command.shortcut && <kbd>{writeShortcut(command.shortcut, isMac())}</kbd>}
          </div>
        ))}
      </div>
      {found.length === 0 && (
        <p className="ph-hint" role="status">
          {strings['extensions.noCommands']}
        </p>
      )}
    </Dialog>
  );
}
