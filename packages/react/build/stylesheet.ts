import { join } from 'node:path';
import { bundle } from 'lightningcss';
import type { Rolldown } from 'tsdown';

/** Every stylesheet of the widgets, joined and minified. */
export function bundleStyles(): string {
  const filename = join(import.meta.dirname, '../src/styles.css');
  return bundle({ filename, minify: true }).code.toString();
}

export function stylesheet(): Rolldown.Plugin {
  return {
    name: 'stylesheet',
    generateBundle(): void {
      this.emitFile({ type: 'asset', fileName: 'styles.css', source: bundleStyles() });
    },
  };
}
