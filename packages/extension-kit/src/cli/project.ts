import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readManifest, type ExtensionManifest } from '@porthole/protocol';

const MANIFEST = 'extension.json';

const isFile = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** JSON starts with an ASCII character, so the first bytes tell UTF-16 even without a mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xfe || first === 0) encoding = 'utf-16be';
  else if (first === 0xff || second === 0) encoding = 'utf-16le';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Refused below: guessing a code page would garble titles.
  }
  throw new Error(`${MANIFEST} is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
}

/** A project's manifest, in which `browser` and `server` are the full paths of its sources. */
export function readProject(folder: string): ExtensionManifest {
  const path = join(folder, MANIFEST);
  if (!isFile(path))
    throw new Error(`${folder} has no ${MANIFEST}. "porthole-extension init" starts a project.`);
  const manifest = readManifest(decode(readFileSync(path)), MANIFEST);
  for (const side of ['browser', 'server'] as const) {
    const given = manifest[side];
    if (!given) continue;
    const source = resolve(folder, given.replaceAll('\\', '/'));
    if (!isFile(source)) throw new Error(`${MANIFEST}: ${side}: There is no file "${given}".`);
    manifest[side] = source;
  }
  return manifest;
}
