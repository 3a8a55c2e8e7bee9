import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { readManifest, type ExtensionManifest } from '@porthole/protocol';
import yauzl from 'yauzl';
import { ApiError } from '../http/api-error.ts';

export const MAX_BUNDLE_BYTES = 20 * 1024 * 1024;
const MAX_UNPACKED_BYTES = 50 * 1024 * 1024;
const MAX_FILES = 1000;

/** An extension's built files. They stay in memory, and never reach the disk. */
export interface Bundle {
  manifest: ExtensionManifest;
  files: Map<string, Buffer>;
  digest: string;
}

export const refuseBundle = (reason: string): ApiError =>
  new ApiError(400, 'invalid_bundle', reason);

function bundleOf(files: Map<string, Buffer>): Bundle {
  const text = files.get('manifest.json');
  if (!text)
    throw new Error('It has no manifest.json at its top. Make it with: porthole-extension bundle');
  const manifest = readManifest(text.toString(), 'manifest.json');
  if (manifest.publisher === 'porthole')
    throw new Error('manifest.json: publisher: "porthole" is kept for built-in extensions.');
  for (const side of ['browser', 'server'] as const) {
    const path = manifest[side];
    if (path !== undefined && !(path.startsWith(`${side}/`) && files.has(path))) {
      throw new Error(
        `manifest.json: ${side}: There is no file "${path}" in the folder "${side}".`,
      );
    }
  }
  const hash = createHash('sha256');
  for (const [path, bytes] of [...files].sort(([a], [b]) => (a < b ? -1 : 1)))
    hash.update(`${path}\0${bytes.length}\0`).update(bytes);
  return { manifest, files, digest: hash.digest('hex') };
}

/** The reader itself refuses paths that escape, and a file that outgrows its stated size. */
async function unzip(bytes: Buffer): Promise<Map<string, Buffer>> {
  const open = promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer);
  const zip = await open(bytes, {}).catch(() => Promise.reject(new Error('It is not a zip file.')));
  if (zip.entryCount > MAX_FILES) throw new Error(`It has more than ${MAX_FILES} files.`);
  const entries: yauzl.Entry[] = [];
  await new Promise((resolve, reject) =>
    zip
      .on('entry', (entry: yauzl.Entry) => entries.push(entry))
      .on('end', resolve)
      .on('error', reject),
  );
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MAX_UNPACKED_BYTES) {
    throw new Error(`It unpacks to more than ${MAX_UNPACKED_BYTES} bytes.`);
  }
  const read = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  const files = new Map<string, Buffer>();
  for (const entry of entries.filter(({ fileName }) => !fileName.endsWith('/'))) {
    if (files.has(entry.fileName)) throw new Error(`It holds "${entry.fileName}" twice.`);
    files.set(entry.fileName, await buffer(await read(entry)));
  }
  return files;
}

export async function readBundle(bytes: Uint8Array): Promise<Bundle> {
  try {
    return bundleOf(await unzip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)));
  } catch (error) {
    throw refuseBundle(`The bundle was refused. ${(error as Error).message}`);
  }
}

export async function readBuiltFolder(folder: string): Promise<Bundle> {
  const files = new Map<string, Buffer>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile())
      files.set(relative(folder, path).replaceAll(sep, '/'), await readFile(path));
  }
  return bundleOf(files);
}
