import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extensionIdOf } from '@porthole/protocol';
import { zipSync } from 'fflate';
import { build } from './build.ts';

const MIB = 1024 * 1024;

function checkLimit(amount: number, limit: number, unit: string): void {
  if (amount <= limit) return;
  throw new Error(`The bundle has ${Math.ceil(amount)} ${unit}. A server takes at most ${limit}.`);
}

/** Builds the project and gives the path of its bundle. The same sources give the same bytes. */
export async function bundle(folder: string, out: string): Promise<string> {
  const { manifest, files } = await build(folder);
  const unpacked = [...files.values()].reduce((sum, { length }) => sum + length, 0);
  checkLimit(files.size, 1000, 'files');
  checkLimit(unpacked / MIB, 50, 'MiB unpacked');
  const zip = zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0) });
  checkLimit(zip.length / MIB, 20, 'MiB');

  const path = join(out, `${extensionIdOf(manifest)}-${manifest.version}.supx`);
  mkdirSync(out, { recursive: true });
  writeFileSync(path, zip);
  return path;
}
