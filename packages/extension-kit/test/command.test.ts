import { execFile, spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { Validator } from '@cfworker/json-schema';
import { unzipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';

// These run the kit as it ships, so it must be built.
const KIT = resolve(import.meta.dirname, '..');
const ROOT = resolve(KIT, '../..');
const BIN = join(KIT, 'bin/porthole-extension.js');

function run(cwd: string, args: string[], input = '') {
  return new Promise<{ code: unknown; output: string }>((done) => {
    execFile(process.execPath, args, { cwd }, (error, out, err) =>
      done({ code: error?.code ?? 0, output: stripVTControlCharacters(out + err) }),
    ).stdin!.end(input);
  });
}

function scratch() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'porthole kit ')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return {
    folder,
    kit: (...args: string[]) => run(folder, [BIN, ...args]),
    read: (path: string) => fs.readFileSync(join(folder, path), 'utf8'),
    write: (path: string, content) => fs.writeFileSync(join(folder, path), content),
  };
}

async function project() {
  const made = scratch();
  expect((await made.kit('init', '.', '--publisher=acme', '--name=my-notes')).code).toBe(0);
  return made;
}

it('makes a project that passes its own type check and test, and fits the JSON Schema', async () => {
  const { folder, read } = await project();
  // Links stand in for `npm install`.
  for (const name of Object.keys(JSON.parse(read('package.json')).devDependencies)) {
    const link = join(folder, 'node_modules', name);
    const source = [KIT, ROOT].map((home) => join(home, 'node_modules', name)).find(fs.existsSync);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(source!, link);
  }
  expect(await run(folder, ['node_modules/typescript/bin/tsc'])).toEqual({ code: 0, output: '' });
  expect(await run(folder, ['node_modules/vitest/vitest.mjs', 'run'])).toEqual({
    code: 0,
    output: expect.stringContaining('1 passed'),
  });

  const manifest = JSON.parse(read('extension.json'));
  const schema = new Validator(JSON.parse(read(manifest.$schema)), '7');
  expect(schema.validate(manifest).errors).toEqual([]);
  expect(schema.validate({ ...manifest, contributes: { views: { up: [] } } }).valid).toBe(false);
  expect(read('.gitignore')).toContain('dist/');
}, 90_000);

it('asks for the names until they will do, and overwrites nothing', async () => {
  const { folder, kit, read, write } = scratch();
  expect(await kit('init')).toEqual({ code: 1, output: expect.stringContaining('--publisher') });
  expect((await kit('init', '--publisher', 'Acme Inc')).output).toMatch(/^--publisher: Expected/);
  const asked = await run(folder, [BIN, 'init'], 'Acme Inc\nporthole\n acme \r\nnotes\n');
  expect(asked.output).toMatch(/lower-case[^]*built-in[^]*Made notes/);

  write('notes/src/server.ts', 'mine');
  fs.rmSync(join(folder, 'notes/README.md'));
  expect(await kit('init', 'notes', '--publisher', 'other')).toEqual({
    code: 1,
    output: expect.stringMatching(/already has .*server\.ts.*Nothing was written/),
  });
  expect(read('notes/src/server.ts')).toBe('mine');
  expect(fs.existsSync(join(folder, 'notes/README.md'))).toBe(false);
});

it('bundles with nothing installed, to the same bytes however the manifest was saved', async () => {
  const { folder, kit, read, write } = await project();
  const bundled = async () => {
    expect(await kit('bundle')).toMatchObject({ code: 0 });
    return fs.readFileSync(join(folder, 'acme.my-notes-0.1.0.supx'));
  };
  const text = read('extension.json').replace('My notes', 'Mes requêtes');
  write('extension.json', text);
  const zip = await bundled();
  const files = unzipSync(zip);
  for (const [path, bytes] of Object.entries(files))
    expect(read(`dist/${path}`)).toBe(Buffer.from(bytes).toString());
  expect(JSON.parse(read('dist/manifest.json'))).toMatchObject({
    displayName: 'Mes requêtes',
    browser: 'browser/remoteEntry.js',
    server: 'server/index.cjs',
  });

  const windows = `\uFEFF${text.replaceAll('\n', '\r\n').replace('src/', 'src\\\\')}`;
  for (const encoding of ['utf8', 'utf16le'] as const) {
    write('extension.json', Buffer.from(windows, encoding));
    expect((await bundled()).equals(zip)).toBe(true);
  }
  write('extension.json', Buffer.from(text, 'latin1'));
  expect((await kit('build')).output).toContain('Save it as UTF-8');
});

it("makes a remote that Module Federation loads with the host's React", async () => {
  const { folder, kit, write } = await project();
  write(
    'src/browser.tsx',
    `import React, { useState } from 'react';
     export const activate = () => [React.useState(), useState(), <b />];`,
  );
  await kit('build');
  const host = `import { createInstance } from '@module-federation/runtime';
    const share = (module) => ({ version: '19.0.0', lib: () => module });
    const host = createInstance({
      name: 'host',
      remotes: [{ name: 'acme_my_notes', entry: 'remoteEntry.js', type: 'module' }],
      shared: { react: share({ useState: () => 'hook' }), 'react/jsx-runtime': share({ jsx: (tag) => tag }) },
      plugins: [{ name: 'from-disk', loadEntry: () => import(process.argv[1]) }],
    });
    globalThis.window = globalThis;
    console.log((await host.loadRemote('acme_my_notes/index')).activate().join());`;
  const entry = join(folder, 'dist/browser/remoteEntry.js');
  expect((await run(KIT, ['--input-type=module', '-e', host, entry])).output).toBe('hook,hook,b\n');
});

it.each([
  ['extension.json', '"0.1.0"', '"one"', /^extension.json: version: Expected a version/],
  ['extension.json', 'src/server.ts', 'src/gone.ts', /^extension.json: server: There is no file/],
  ['src/server.ts', 'function activate', 'function start', /server: .* does not export "activate"/],
  ['src/browser.tsx', 'function activate', 'function go', /browser: .* does not export "activate"/],
  ['src/browser.tsx', './snippets.css', 'react-dom/client', /"react-dom\/client", which a browser/],
  ['src/browser.tsx', './snippets.css', 'not-installed', /not-installed/],
  ['src/server.ts', 'import {', "import 'not-installed'; import {", /not-installed/],
])('names the fault when %s has %s as %s', async (path, right, wrong, message) => {
  const { folder, kit, read, write } = await project();
  write(path, read(path).replace(right, wrong));
  expect(await kit('bundle')).toEqual({ code: 1, output: expect.stringMatching(message) });
  expect(fs.existsSync(join(folder, 'dist'))).toBe(false);
});

it('builds again after each change, and keeps the last good build through a mistake', async () => {
  const { folder, read, write } = await project();
  const child = spawn(process.execPath, [BIN, 'dev', folder]);
  onTestFinished(() => new Promise((done) => child.on('exit', () => done()).kill()));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await expect.poll(() => output).toContain(`PORTHOLE_LOCAL_EXTENSIONS=${folder}`);

  const source = read('src/server.ts');
  write('src/server.ts', `${source} }`);
  await expect.poll(() => output).toContain('src/server.ts:');
  expect(read('dist/server/index.cjs')).toContain('my_notes_search');

  output = '';
  write('src/server.ts', source.replace('my_notes_search', 'my_notes_find'));
  await expect.poll(() => output).toContain('Built');
  expect(read('dist/server/index.cjs')).toContain('my_notes_find');
});
