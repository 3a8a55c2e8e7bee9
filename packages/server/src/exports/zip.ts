import { Readable } from 'node:stream';

export interface ZipEntry {
  name: string;
  content: string | AsyncIterable<Uint8Array>;
}

/** Reads one entry after another, no faster than it is read itself. */
export async function* zipFile(
  entries: ZipEntry[],
  { compress }: { compress: boolean },
): AsyncGenerator<Uint8Array> {
  const { ZipFile } = await import('yazl');
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const fail = (error: Error): void => void output.destroy(error);
  zip.on('error', fail);
  const inputs = entries.map(({ name, content }) => {
    const pieces = typeof content === 'string' ? [Buffer.from(content)] : content;
    const input = Readable.from(pieces, { objectMode: false }).on('error', fail);
    zip.addReadStream(input, name, { compress });
    return input;
  });
  zip.end();
  try {
    yield* output as AsyncIterable<Uint8Array>;
  } finally {
    for (const input of inputs) input.destroy();
  }
}
