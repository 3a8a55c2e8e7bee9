import { defineConfig, type Rolldown } from 'tsdown';

/** Declarations keep `import 'ioredis'` and the like for types that are gone. A host may lack those. */
const noBareImports: Rolldown.Plugin = {
  name: 'no-bare-imports',
  generateBundle(_options, bundle): void {
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk' && file.fileName.endsWith('.d.ts'))
        file.code = file.code.replaceAll(/^import "[^."][^"]*";\n/gm, '');
    }
  },
};

export default defineConfig({
  entry: ['src/index.ts', 'src/launcher.ts', 'src/cli.ts'],
  platform: 'node',
  target: 'node22.13',
  fixedExtension: false,
  tsconfig: 'tsconfig.build.json',
  dts: true,
  // The third-party notices rely on no one else's code being bundled.
  deps: { onlyBundle: [] },
  plugins: [noBareImports],
});
