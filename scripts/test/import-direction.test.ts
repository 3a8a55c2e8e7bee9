import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, expect, it } from 'vitest';

const root = resolve(import.meta.dirname, '../..');

const refused = [
  ['packages/client/src/a.ts', "export { Chart } from '@porthole/react';", 'must not import react'],
  ['packages/query/src/b.ts', "await import('@porthole/server');", 'must not import server'],
  ['packages/react/src/c.ts', "export * from '@porthole/connectors';", 'must not import'],
  ['packages/react/src/d.ts', "export { idSchema } from '@porthole/protocol';", 'only types'],
  ['packages/client/src/e.ts', "export { type Role } from '@porthole/protocol';", 'only types'],
  ['apps/console/src/f.ts', "export { idSchema } from '@porthole/protocol';", 'only types'],
  ['packages/query/src/g.ts', "export { join } from 'node:path';", "Node's modules"],
  ['packages/protocol/src/h.ts', "export { join } from 'path';", "Node's modules"],
  ['packages/server/src/i.ts', "export * from '../../query/src/frame.ts';", 'leaves'],
  ['packages/server/test/j.ts', "export * from '../../server-two/x.ts';", 'leaves'],
  ['packages/server/src/k.ts', "export * from '@porthole/test-support/x';", 'must not import'],
  ['packages/newcomer/src/l.ts', "export * from 'zod';", 'its place'],
];
const allowed = [
  ['packages/react/src/m.ts', "export type { Role } from '@porthole/protocol';"],
  ['packages/server/src/n/n.ts', "export * from '../query/plan.ts';"],
  ['packages/server/src/o.ts', "export * from '@porthole/query';\nexport * from 'node:fs';"],
  ['packages/react/test/p.ts', "export * from '@porthole/server';"],
];

let problems: { filename: string; message: string }[];

beforeAll(() => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'porthole-lint-')));
  for (const path of ['.oxlintrc.json', 'scripts/lint']) {
    cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  for (const [path, source] of [...refused, ...allowed]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), source);
  }
  const oxlint = join(root, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format=json', 'packages', 'apps'], {
    cwd: folder,
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  problems = JSON.parse(stdout).diagnostics;
});

const messagesFor = (path: string) =>
  problems.filter((problem) => problem.filename === path).map((problem) => problem.message);

it.each(refused)('refuses in %s: %s', (path, _source, message) => {
  expect(messagesFor(path)).toEqual([expect.stringContaining(message)]);
});

it.each(allowed)('allows in %s: %s', (path) => {
  expect(messagesFor(path)).toEqual([]);
});
