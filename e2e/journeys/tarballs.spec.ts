import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { publint } from 'publint';
import { root } from '../support/app-process.ts';
import { consumersFolder } from '../support/consumer.ts';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const manifestOf = (folder: string) => JSON.parse(read(root, folder, 'package.json'));

for (const name of ['elements', 'extension-kit', 'react', 'server']) {
  test(`the ${name} tarball is fit to publish`, async () => {
    const path = join(root, `dist/porthole-${name}-${manifestOf(`packages/${name}`).version}.tgz`);
    const tar = (...args: string[]) =>
      execFileSync('tar', ['-zf', path, ...args], { encoding: 'utf8' });
    expect(tar('-t').split('\n')).toEqual(
      expect.arrayContaining(
        ['LICENSE', 'README.md', 'dist/THIRD-PARTY-NOTICES.md'].map((file) => `package/${file}`),
      ),
    );
    expect(tar('-xO', 'package/package.json')).not.toMatch(
      /workspace|catalog:|porthole-source|\/src\/|"@porthole\/[\w-]+":/,
    );

    const tarball = new Uint8Array(readFileSync(path)).buffer;
    expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
    // A stylesheet has no types.
    const flags = ['--profile', 'esm-only', '--exclude-entrypoints', 'styles.css'];
    const attw = spawnSync(join(root, 'e2e/node_modules/.bin/attw'), [path, ...flags]);
    expect(attw.status, `${attw.stdout}${attw.stderr}`).toBe(0);
  });
}

test('the root, which npm installs from git, depends on all that its packages do', () => {
  const needed = ['elements', 'react', 'server'].map(
    (name) => manifestOf(`packages/${name}`).dependencies,
  );
  expect(manifestOf('.').dependencies).toEqual(Object.assign({}, ...needed));
  expect(read(root, 'package.json')).not.toMatch(/workspace:|catalog:/);
});

test('the manual shows the files that the tests use, and the Next.js app is under 30 lines', () => {
  const next = ['api/[[...path]]/route.js', 'layout.jsx', 'page.jsx'].map((file) =>
    read(consumersFolder, 'next/app', file),
  );
  expect(next.join('').trimEnd().split('\n').length).toBeLessThan(30);
  const others = [
    'express/server.mjs',
    'vite/index.html',
    'vite/main.jsx',
    'script-tag/plain.html',
    'standalone/next.config.mjs',
  ];
  for (const text of [...next, ...others.map((file) => read(consumersFolder, file))]) {
    expect(read(root, 'docs/install.md')).toContain(text);
  }
});
