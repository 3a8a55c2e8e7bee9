import { execFile } from 'node:child_process';
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { root, startApp } from './app-process.ts';

export const consumersFolder = join(import.meta.dirname, '../consumers');
export const tarballs = () => globSync(join(root, 'dist/*.tgz')).toSorted();

/** At the versions that the workspace has, so that a new release elsewhere cannot fail the tests. */
export function pinned(names: string[], from = 'e2e') {
  return names.map((name) => {
    const manifest = readFileSync(join(root, from, 'node_modules', name, 'package.json'), 'utf8');
    return `${name}@${JSON.parse(manifest).version}`;
  });
}

/** Someone else's project: an empty folder outside the checkout, with none of its tools on the PATH. */
export function createConsumer({ node = process.execPath } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'porthole-consumer-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  const outside = process.env.PATH!.split(delimiter).filter((path) => !path.startsWith(root));
  const env = {
    PATH: [dirname(node), ...outside].join(delimiter),
    NEXT_TELEMETRY_DISABLED: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_local_prefix: undefined,
    npm_config_prefer_offline: 'true',
    npm_config_user_agent: undefined,
    npm_execpath: undefined,
  };

  /** Gives what it printed, and fails with that unless it ends with 0. */
  const run = (program: string, ...args: string[]) =>
    new Promise<string>((done, failed) => {
      const options = { cwd: folder, env: { ...process.env, ...env }, maxBuffer: Infinity };
      execFile(program, args, options, (error, stdout) =>
        error ? failed(new Error(error.message + stdout)) : done(stdout),
      );
    });

  return {
    folder,
    run,
    /** Runs a command that the project installed. */
    bin: (name: string, ...args: string[]) => run(join(folder, 'node_modules/.bin', name), ...args),
    start: (command: string[], ready: RegExp, settings = {}) =>
      startApp(command, ready, { ...env, ...settings }, { cwd: folder, node }),
    /** Copies in the files of one of `e2e/consumers`. */
    add: (name: string, to = '.') =>
      cpSync(join(consumersFolder, name), join(folder, to), { recursive: true }),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

export type Consumer = ReturnType<typeof createConsumer>;
