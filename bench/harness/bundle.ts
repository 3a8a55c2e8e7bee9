import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

/** File names and their contents. The entry is `main.js`, and all styles are in `style.css`. */
export type Bundle = Map<string, string | Uint8Array>;

/** Builds for production, as a host's bundler would. */
export async function bundle(entry: string, external: RegExp[] = []): Promise<Bundle> {
  const { output } = (await build({
    root: dirname(entry),
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      cssCodeSplit: false,
      rolldownOptions: {
        input: entry,
        external,
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: 'main.js', assetFileNames: '[name][extname]' },
      },
    },
  })) as Rolldown.RolldownOutput;
  return new Map(
    output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]),
  );
}

/** Each file is compressed on its own, as it would be served. */
export function gzipKilobytes(files: Bundle, extension = ''): number {
  const chosen = [...files].filter(([name]) => name.endsWith(extension));
  return chosen.reduce((total, [, content]) => total + gzipSync(content).length, 0) / 1000;
}
