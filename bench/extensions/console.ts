import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { strToU8, zipSync } from 'fflate';

const CONSOLE = join(import.meta.dirname, '../../apps/console');

/** It declares what a small extension would, and waits for one of those things to be used. */
function bundleOf(number: number): Uint8Array<ArrayBuffer> {
  const name = `tool-${number}`;
  const items = [{ command: `${name}.run`, when: 'sqlEditor || chart.isSaved' }];
  const manifest = {
    publisher: 'bench',
    name,
    version: '1.0.0',
    apiVersion: '^1.0.0',
    browser: 'browser/remoteEntry.js',
    contributes: {
      commands: [{ command: `${name}.run`, title: `Run tool ${number}` }],
      menus: { sqlEditor: { secondary: items }, chart: { secondary: items } },
      views: { 'sqlEditor.bottom': [{ id: `${name}.panel`, name: `Tool ${number}` }] },
      chartTypes: [{ name, title: `Tool ${number}` }],
    },
  };
  return zipSync({
    'manifest.json': strToU8(JSON.stringify(manifest)),
    'browser/remoteEntry.js': strToU8('export {};'),
  });
}

/** The built console in local mode, on the sample, with this many extensions installed. */
export async function startConsole(extensions: number): Promise<{ url: string } & AsyncDisposable> {
  if (!existsSync(join(CONSOLE, '.next/BUILD_ID')))
    throw new Error('This benchmark needs the built console. Run "npm start" once.');
  await using stack = new AsyncDisposableStack();
  const dataDir = mkdtempSync(join(tmpdir(), 'porthole-bench-'));
  const child = spawn(process.execPath, [join(CONSOLE, 'server.ts')], {
    env: {
      PATH: process.env.PATH,
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      PORT: '0',
      PORTHOLE_DATA_DIR: dataDir,
      PORTHOLE_ENABLE_EXTENSIONS: 'true',
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  stack.defer(async () => {
    child.kill();
    await exited;
    rmSync(dataDir, { recursive: true });
  });

  let url: string | undefined;
  for await (const line of createInterface(child.stdout)) {
    url = /running at (\S+)/.exec(line)?.[1];
    if (url) break;
  }
  if (!url) throw new Error('The console ended before it was ready.');
  child.stdout.resume();
  for (let number = 1; number <= extensions; number += 1) {
    const body = bundleOf(number);
    const response = await fetch(`${url}/api/v1/extensions/import`, { method: 'POST', body });
    if (!response.ok) throw new Error(await response.text());
  }
  const owned = stack.move();
  return { url, [Symbol.asyncDispose]: () => owned.disposeAsync() };
}
