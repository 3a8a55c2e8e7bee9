import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/launcher.ts', 'src/cli.ts'],
  platform: 'node',
  target: 'node22.13',
  fixedExtension: false,
  tsconfig: 'tsconfig.build.json',
  dts: true,
});
