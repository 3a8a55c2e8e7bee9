import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { licenceNotices } from '@porthole/react/workspace/build/licence-notices.ts';
import { bundleStyles } from '@porthole/react/workspace/build/stylesheet.ts';
import { defineConfig, type Rolldown } from 'tsdown';

const SERVER_DIST = join(import.meta.dirname, '../../packages/server/dist');

/** A client gets the page as one resource, and lets it load nothing more. */
const onePage: Rolldown.Plugin = {
  name: 'one-page',
  writeBundle(_options, bundle): void {
    const files = Object.values(bundle);
    const [script, ...others] = files.filter((file) => file.type === 'chunk');
    const notices = files.find((file) => file.type === 'asset');
    if (!script || !notices || others.length > 0)
      throw new Error('The chart app must be one script.');
    // These would end the script element, or hide its end.
    const code = script.code.replaceAll(/<(?=\/script|!--)/gi, String.raw`\x3C`);
    const page = readFileSync(join(import.meta.dirname, 'src/page.css'), 'utf8');
    mkdirSync(SERVER_DIST, { recursive: true });
    writeFileSync(join(SERVER_DIST, 'THIRD-PARTY-NOTICES.md'), notices.source);
    writeFileSync(
      join(SERVER_DIST, 'chart-app.html'),
      `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Chart</title><style>${bundleStyles()}${page}</style><main></main><script type="module">${code}</script></html>`,
    );
  },
};

export default defineConfig({
  entry: ['src/main.tsx'],
  platform: 'browser',
  target: 'es2022',
  minify: true,
  dts: false,
  define: { 'process.env.NODE_ENV': '"production"' },
  deps: { onlyBundle: false, onlyImport: [] },
  inputOptions: {
    resolve: { conditionNames: ['porthole-source', 'browser', 'module', 'default'] },
  },
  outputOptions: { codeSplitting: false },
  plugins: [licenceNotices('the chart-app.html of @porthole/server'), onePage],
});
