type Keys = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

function read(shortcut: string, isMac: boolean): { key: string; held: boolean[] } {
  const parts = shortcut
    .toLowerCase()
    .replaceAll(' ', '')
    .split(/\+(?!$)/);
  const key = parts.pop() ?? '';
  const has = (...names: string[]): boolean => names.some((name) => parts.includes(name));
  const held = [
    has('ctrl', 'control') || (!isMac && has('mod')),
    has('alt', 'option'),
    has('shift'),
    has('cmd', 'meta') || (isMac && has('mod')),
  ];
  return { key, held };
}

/** `Mod` is ⌘ on a Mac and Ctrl elsewhere. */
export function isShortcut(shortcut: string, event: Keys, isMac: boolean): boolean {
  const { key, held } = read(shortcut, isMac);
  const pressed = [event.ctrlKey, event.altKey, event.shiftKey, event.metaKey];
  if (held.some((isHeld, at) => isHeld !== pressed[at])) return false;
  const typed = event.key.toLowerCase();
  // Alt, Shift and other alphabets change what a key types, so then its place decides.
  const place = /^[a-z\d]$/.test(typed) ? '' : event.code.replace(/^(Key|Digit)/, '').toLowerCase();
  return key === typed || key === place;
}

export function writeShortcut(shortcut: string, isMac: boolean): string {
  const { key, held } = read(shortcut, isMac);
  const names = isMac ? ['⌃', '⌥', '⇧', '⌘'] : ['Ctrl', 'Alt', 'Shift', 'Meta'];
  const name = key.charAt(0).toUpperCase() + key.slice(1);
  return [...names.filter((_, at) => held[at]), name].join(isMac ? '' : '+');
}
