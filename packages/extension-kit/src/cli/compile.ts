import { build, type InlineConfig, type Rolldown } from 'vite';
import { remote, REMOTE_ENTRY } from './remote.ts';

/** Contents by path. */
export type Files = Map<string, Uint8Array>;

export const BROWSER_ENTRY = 'browser/remoteEntry.js';
export const SERVER_ENTRY = 'server/index.cjs';

async function compile(
  root: string,
  side: 'browser' | 'server',
  source: string,
  config: InlineConfig,
): Promise<Files> {
  const { output } = (await build({
    ...config,
    root,
    configFile: false,
    envDir: false,
    publicDir: false,
    logLevel: 'silent',
    // Hosts share only the production runtime, whatever NODE_ENV says here.
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: { ...config.build, write: false, reportCompressedSize: false },
  }).catch((error: Error & { errors?: Error[] }) => {
    // The bundler's own message carries its stack.
    const faults = (error.errors ?? [error]).map(({ message }) => message);
    throw new Error(faults.join('\n'), { cause: error });
  })) as Rolldown.RolldownOutput;

  const main = output.find(
    (file) => file.type === 'chunk' && file.facadeModuleId === source.replaceAll('\\', '/'),
  );
  // A CommonJS source has only a default export until it runs.
  if (main?.type === 'chunk' && !main.exports.some((name) => /^(activate|default)$/.test(name)))
    throw new Error(`extension.json: ${side}: ${source} does not export "activate".`);
  return new Map(
    output.map((file) => [
      `${side}/${file.fileName}`,
      Buffer.from(file.type === 'chunk' ? file.code : file.source),
    ]),
  );
}

export function compileBrowser(root: string, source: string, name: string): Promise<Files> {
  return compile(root, 'browser', source, {
    base: './',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [remote(name, source)],
    build: {
      target: 'es2022',
      assetsDir: '',
      // A strict policy refuses data: URLs.
      assetsInlineLimit: 0,
      modulePreload: false,
      rolldownOptions: {
        input: REMOTE_ENTRY,
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: 'remoteEntry.js' },
      },
    },
  });
}

export function compileServer(root: string, source: string): Promise<Files> {
  return compile(root, 'server', source, {
    ssr: { noExternal: true },
    build: {
      ssr: source,
      target: 'node22.13',
      rolldownOptions: {
        external: ['@porthole/extension-kit/server', 'zod'],
        output: { format: 'cjs', entryFileNames: 'index.cjs', codeSplitting: false },
      },
    },
  });
}
