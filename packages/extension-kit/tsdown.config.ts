import { extensionManifestSchema } from '@porthole/protocol';
import { defineConfig, type Rolldown } from 'tsdown';
import { z } from 'zod';

const manifestSchema: Rolldown.Plugin = {
  name: 'manifest-schema',
  generateBundle(): void {
    const schema = z.toJSONSchema(extensionManifestSchema, { target: 'draft-7', io: 'input' });
    this.emitFile({
      type: 'asset',
      fileName: 'extension.schema.json',
      source: `${JSON.stringify({ title: 'Porthole extension', ...schema }, null, 2)}\n`,
    });
  },
};

// One build, so that the test host and the modules under test share their state and classes.
export default defineConfig({
  entry: ['src/index.ts', 'src/server.ts', 'src/testing.ts', 'src/cli.ts'],
  platform: 'node',
  target: 'node22.13',
  fixedExtension: false,
  tsconfig: 'tsconfig.build.json',
  dts: true,
  // The third-party notices rely on no one else's code being bundled.
  deps: { onlyBundle: [] },
  plugins: [manifestSchema],
});
