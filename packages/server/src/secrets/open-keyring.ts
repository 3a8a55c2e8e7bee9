import type { Settings } from '../options.ts';
import { readKeyFile } from './key-file.ts';
import { Keyring } from './keyring.ts';

/** A key file from before keys were set still opens what it sealed. */
export function openKeyring({ secretKeys, dataDir }: Settings): Keyring {
  const generated = readKeyFile(dataDir, { create: secretKeys.length === 0 });
  return new Keyring([...secretKeys, ...(generated ? [generated] : [])] as [string, ...string[]]);
}
