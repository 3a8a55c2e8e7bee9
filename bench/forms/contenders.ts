import { join } from 'node:path';

const FILES = { Porthole: 'porthole.js', 'JSON Forms': 'json-forms.js', RJSF: 'rjsf.js' };

export type Contender = keyof typeof FILES;
export const PEERS: Contender[] = ['JSON Forms', 'RJSF'];
export const CONTENDERS: Contender[] = ['Porthole', ...PEERS];

/** `entries` hold what a host imports; `pages` draw the long list with it. */
export function fileOf(contender: Contender, folder: 'entries' | 'pages'): string {
  return join(import.meta.dirname, folder, FILES[contender]);
}
