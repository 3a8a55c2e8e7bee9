import { join } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';
import { licenceNotices } from './build/licence-notices.ts';
import { noAjvTypes } from './build/no-ajv-types.ts';
import { stylesheet } from './build/stylesheet.ts';

const noAjv = join(import.meta.dirname, 'build/no-ajv.ts');

const browser: UserConfig = {
  entry: [
    'src/index.ts',
    'src/forms.ts',
    'src/widgets.ts',
    'src/dashboards.ts',
    'src/explorers.ts',
    'src/sql-editors.ts',
    'src/questions.ts',
    'src/extensions.ts',
  ],
  platform: 'browser',
  target: 'es2022',
  // It includes the private packages, whose declarations are bundled too.
  tsconfig: 'tsconfig.build.json',
  dts: true,
  // Leaves out Module Federation's loader for Node.
  define: { ENV_TARGET: '"web"' },
  alias: { ajv: noAjv, 'ajv-formats': noAjv },
  // Development dependencies are bundled; React and ECharts come from the host's install.
  // So does zod, but only for the declarations: no script imports it.
  deps: { onlyBundle: false, onlyImport: ['react', 'react-dom', 'echarts', 'zod'] },
  banner: { js: "'use client';" },
  // Ahead of tsdown's own resolver of declarations.
  inputOptions: (options) => ({ ...options, plugins: [noAjvTypes(), options.plugins] }),
  plugins: [licenceNotices('@porthole/react'), stylesheet()],
};

// Built apart, so that none of it lands in a chunk marked 'use client'.
const server: UserConfig = {
  entry: ['src/server.ts'],
  platform: 'neutral',
  tsconfig: 'tsconfig.build.json',
  dts: true,
  deps: { onlyBundle: false, onlyImport: ['zod'] },
};

export default defineConfig([browser, server]);
