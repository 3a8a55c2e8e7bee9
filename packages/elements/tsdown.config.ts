import { fileURLToPath } from 'node:url';
import { licenceNotices } from '@porthole/react/workspace/build/licence-notices.ts';
import { bundleStyles } from '@porthole/react/workspace/build/stylesheet.ts';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';

const noAjv = fileURLToPath(import.meta.resolve('@porthole/react/workspace/build/no-ajv.ts'));

const STYLES = '\0widget-styles';

const inlineStyles: Rolldown.Plugin = {
  name: 'inline-styles',
  resolveId: { order: 'pre', handler: (id) => (id.endsWith('styles.css?inline') ? STYLES : null) },
  load: (id) => (id === STYLES ? `export default ${JSON.stringify(bundleStyles())}` : null),
};

// A page loads these files as they are, so they hold everything and import only each other.
const scripts: UserConfig = {
  entry: ['src/porthole.ts'],
  platform: 'browser',
  target: 'es2022',
  minify: true,
  dts: false,
  alias: { ajv: noAjv, 'ajv-formats': noAjv },
  define: { 'process.env.NODE_ENV': '"production"' },
  deps: { onlyBundle: false, onlyImport: [] },
  inputOptions: {
    resolve: { conditionNames: ['porthole-source', 'browser', 'module', 'default'] },
  },
  plugins: [inlineStyles, licenceNotices('@porthole/elements')],
};

const declarations: UserConfig = {
  entry: ['src/element-types.ts'],
  platform: 'browser',
  // It includes the private packages, whose declarations are bundled too.
  tsconfig: 'tsconfig.build.json',
  dts: { dtsOnly: true },
  deps: { onlyBundle: false, onlyImport: ['zod'] },
};

export default defineConfig([scripts, declarations]);
