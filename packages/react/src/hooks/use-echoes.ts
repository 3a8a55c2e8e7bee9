import { useState } from 'react';

/** How many reported values a slow parent may still hand back. */
const MAX_ECHOES = 50;

interface Echoes {
  reported: (key: string) => void;
  /** Whether the parent is only handing back a reported value. Those before it are forgotten. */
  isEcho: (key: string) => boolean;
}

/** A controlled value comes back late from some stores, and must not undo newer edits. */
export function useEchoes(): Echoes {
  const [echoes] = useState((): Echoes => {
    let keys: string[] = [];
    return {
      reported: (key) => void (keys = [...keys.slice(-MAX_ECHOES), key]),
      isEcho(key) {
        const at = keys.indexOf(key);
        keys = at < 0 ? [] : keys.slice(at + 1);
        return at >= 0;
      },
    };
  });
  return echoes;
}
