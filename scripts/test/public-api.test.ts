// The built packages against what was released. See "Promises" in CONTRIBUTING.md.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { departuresFrom } from '@porthole/test-support/promises';
import { expect, it } from 'vitest';
import { describeTypes } from '../promises/describe-types.ts';

const PACKAGES = join(import.meta.dirname, '../../packages');
const KEPT = { broken: [], unrecorded: [] };
const read = (...path: string[]) => readFileSync(join(PACKAGES, ...path), 'utf8');
const record = (name: string) => new URL(`fixtures/${name}.txt`, import.meta.url);

it.each(['server', 'react', 'elements', 'extension-kit'])(
  'keeps the exports and types of @porthole/%s',
  { timeout: 120_000 },
  (name) => {
    const targets = Object.entries(
      JSON.parse(read(name, 'package.json')).exports as Record<string, { types?: string }>,
    );
    const entries = targets.flatMap(([path, { types }]) =>
      types?.startsWith('./dist/')
        ? [[`@porthole/${name}${path.slice(1)}`, join(PACKAGES, name, types)]]
        : [],
    );
    expect(departuresFrom(record(name), describeTypes(Object.fromEntries(entries)))).toEqual(KEPT);
  },
);

it('keeps the theme variables, the commands and their flags', () => {
  const usages = [
    ['server', 'porthole'],
    ['extension-kit', 'porthole-extension'],
  ].flatMap(([name, command]) => {
    const { stdout } = spawnSync(
      process.execPath,
      [join(PACKAGES, name, 'bin', `${command}.js`), '--help'],
      { encoding: 'utf8' },
    );
    return [...stdout.matchAll(/^ {2}([a-z][\w-]*)|(--[a-z]+)/gm)].map(
      ([, word, flag]) => `${command} ${word ?? flag}`,
    );
  });
  const variables = read('react/dist/styles.css').match(/--porthole-[\w-]+/g) ?? [];
  expect([usages.length > 10, variables.length > 10]).toEqual([true, true]);
  expect(departuresFrom(record('commands-and-theme'), [...usages, ...variables])).toEqual(KEPT);
});
