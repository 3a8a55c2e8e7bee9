import { bundle } from 'lightningcss';
import type { Rolldown } from 'tsdown';

/** Joins the stylesheets that `entry` imports into one styles.css. */
export function stylesheet(entry: string): Rolldown.Plugin {
  return {
    name: 'stylesheet',
    generateBundle(): void {
      const { code } = bundle({ filename: entry, minify: true });
      this.emitFile({ type: 'asset', fileName: 'styles.css', source: code });
    },
  };
}
