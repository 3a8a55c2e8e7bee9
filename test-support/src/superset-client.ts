import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';

/**
 * Superset's own HTTP client as a script that sets the global `superset`. The package cannot be
 * imported as it is published.
 */
export async function supersetClientScript(): Promise<string> {
  const entry = new URL(
    '../node_modules/@superset-ui/core/esm/connection/index.js',
    import.meta.url,
  );
  const [bundle] = (await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      minify: false,
      lib: { entry: fileURLToPath(entry), formats: ['iife'], name: 'superset' },
    },
  })) as Rolldown.RolldownOutput[];
  return bundle?.output[0].code ?? '';
}
