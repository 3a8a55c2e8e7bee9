import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { runningTree } from '../workspace/process-tree.mjs';

const root = resolve(import.meta.dirname, '../..');

/** The real scripts and npm, in a tiny workspace whose install and builds only log that they ran. */
function createWorkspace({ build = 'true' } = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'porthole with spaces '));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const write = (path: string, text: string) => {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), text, { mode: 0o755 });
  };
  for (const path of ['scripts', 'package.json']) {
    fs.cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  write(
    'tools/npx',
    `#!/bin/sh
     echo "install$NODE_ENV" >> ran.log
     mkdir -p node_modules/.bin && ln -sf "${process.execPath}" node_modules/.bin/node`,
  );
  const manifest = (script: string) => JSON.stringify({ scripts: { build: script } });
  write('packages/a/package.json', manifest(`echo a >> ../../ran.log; mkdir -p dist; ${build}`));
  write(
    'apps/console/package.json',
    manifest('echo console >> ../../ran.log; mkdir -p .next; touch .next/BUILD_ID'),
  );
  write('apps/chart-app/package.json', '{}');
  write('examples/a/package.json', '{}');
  write('apps/console/server.ts', '');
  write('idle.cjs', "console.log('idling'); setInterval(() => {}, 1000);");

  const PATH = [join(folder, 'tools'), process.env.PATH].join(delimiter);
  const options = { cwd: folder, env: { ...process.env, PATH, NODE_ENV: 'production' } };
  return {
    folder,
    write,
    start() {
      write('ran.log', '');
      const { status } = spawnSync('npm', ['start'], options);
      const ran = fs.readFileSync(join(folder, 'ran.log'), 'utf8').split('\n').filter(Boolean);
      return { status, ran };
    },
    async startUntilIdle() {
      const npm = spawn('npm', ['start'], { ...options, detached: true });
      let output = '';
      npm.stdout.on('data', (chunk) => (output += chunk));
      await vi.waitFor(() => expect(output).toContain('idling'), 20_000);
      return npm.pid!;
    },
  };
}

it('installs and builds once, and then only what changed', () => {
  const workspace = createWorkspace();
  expect(workspace.start()).toEqual({ status: 0, ran: ['install', 'a', 'console'] });
  expect(workspace.start().ran).toEqual([]);
  workspace.write('apps/console/src/page.tsx', 'changed');
  expect(workspace.start().ran).toEqual(['console']);
  fs.rmSync(join(workspace.folder, 'packages/a/dist'), { recursive: true });
  expect(workspace.start().ran).toEqual(['a']);
  workspace.write('pnpm-lock.yaml', 'changed');
  expect(workspace.start().ran).toEqual(['install', 'a', 'console']);
});

it('stops at a failed build, and does not take it for done', () => {
  const workspace = createWorkspace({ build: 'exit 3' });
  expect(workspace.start()).toEqual({ status: 3, ran: ['install', 'a'] });
  expect(workspace.start()).toEqual({ status: 3, ran: ['a'] });
});

it.each([
  { when: 'building', signal: 'SIGTERM', to: 'npm' },
  { when: 'building', signal: 'SIGINT', to: 'the terminal' },
  { when: 'serving', signal: 'SIGTERM', to: 'npm' },
  { when: 'serving', signal: 'SIGINT', to: 'npm' },
  { when: 'serving', signal: 'SIGKILL', to: 'npm' },
])('leaves no process after $signal to $to while $when', async ({ when, signal, to }) => {
  // A shell passes no signal on to what it runs.
  const workspace = createWorkspace({
    build: when === 'building' ? 'sh -c "node ../../idle.cjs; true"; true' : 'true',
  });
  workspace.write('apps/console/server.ts', "import '../../idle.cjs';");
  const npm = await workspace.startUntilIdle();
  const started = runningTree([npm]);
  onTestFinished(() => runningTree(started).forEach((pid) => process.kill(pid, 'SIGKILL')));
  expect(started.size).toBeGreaterThanOrEqual(3);

  process.kill(to === 'npm' ? npm : -npm, signal);
  await vi.waitFor(() => expect([...runningTree(started)]).toEqual([]), 10_000);
});

it('says plainly when Node is too old', () => {
  const pretend = "Object.defineProperty(process.versions,'node',{value:'18.19.0'})";
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${pretend}`, join(root, 'scripts/run.mjs'), 'no-command'],
    { encoding: 'utf8' },
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Porthole needs Node 20 or later, and this is Node 18\.19\.0\./);
});
