import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

export interface RunningApp {
  url: string;
  dataDir: string;
  /** All that it has printed. */
  output: () => string;
  /** Gives its exit code. */
  stop: (signal?: NodeJS.Signals) => Promise<number | null>;
}

/** Runs a built app as its npm command does, on a free port and with no data. */
export async function startApp(
  command: string[],
  ready: RegExp,
  settings = {},
  { cwd = root, node = process.execPath } = {},
): Promise<RunningApp> {
  const dataDir = mkdtempSync(join(tmpdir(), 'porthole-e2e-'));
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PORTHOLE_'));
  const child = spawn(node, command, {
    cwd,
    env: {
      ...Object.fromEntries(inherited),
      NEXT_TELEMETRY_DISABLED: '1',
      NODE_ENV: 'production',
      PORT: '0',
      PORTHOLE_DATA_DIR: dataDir,
      ...settings,
    },
  });
  const exited = once(child, 'exit').then(() => {
    rmSync(dataDir, { recursive: true });
    return child.exitCode;
  });

  let output = '';
  const url = await new Promise<string>((found, failed) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        const address = ready.exec((output += chunk))?.[1];
        if (address) found(address);
      });
    }
    void exited.then(() =>
      failed(new Error(`${command[0]} ended before it was ready:\n${output}`)),
    );
  });
  return { url, dataDir, output: () => output, stop: (signal) => (child.kill(signal), exited) };
}

export function startConsole(settings?: Record<string, string>) {
  return startApp(['apps/console/server.ts'], /running at (\S+)\n/, settings);
}

export function startExample(settings?: Record<string, string>) {
  return startApp(['apps/example-host/demo/start.ts'], /the example at (\S+)\n/, settings);
}

/** The console on Next's own server, with the API in its route handlers. */
export function startNext(settings: Record<string, string>) {
  const next = 'apps/console/node_modules/next/dist/bin/next';
  const command = [next, 'start', 'apps/console', '--hostname', '127.0.0.1', '--port', '0'];
  return startApp(command, /Local:.*(http:[\d./:]+)[^]*Ready/, settings);
}
