import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from './layout.mjs';
import { stopDescendants } from './process-tree.mjs';

const QUIET = {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  npm_config_update_notifier: 'false',
};

/** These would leave out the build tools, or test against React's production build. */
const UNSET = { NODE_ENV: undefined, npm_config_omit: undefined, npm_config_production: undefined };

export class CommandFailed extends Error {
  /**
   * @param {string} message
   * @param {number} exitCode
   */
  constructor(message, exitCode) {
    super(message);
    this.exitCode = exitCode;
  }
}

let stopping = false;

/**
 * Makes sure that nothing we start outlives us, or the npm that started us.
 * @returns {void}
 */
export function superviseChildren() {
  /** @param {'SIGINT' | 'SIGTERM' | 'SIGHUP'} signal */
  function stop(signal) {
    if (stopping) return;
    stopping = true;
    void stopDescendants().finally(() => process.exit(128 + constants.signals[signal]));
  }
  process.on('SIGINT', stop).on('SIGTERM', stop).on('SIGHUP', stop);

  // An npm that was killed outright passes on no signal.
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && stop('SIGHUP'), 250).unref();
}

/**
 * Runs a program with the workspace's own Node and tools first on the PATH.
 * @param {string} program
 * @param {string[]} args
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv }} [options] `cwd` is a path from the root.
 * @returns {Promise<void>}
 */
export function run(program, args, { cwd = '.', env } = {}) {
  const tools = [cwd, '.'].map((folder) => join(root, folder, 'node_modules', '.bin'));
  const PATH = [...tools, process.env.PATH].join(delimiter);
  // While stopping this never settles, so no later step starts.
  return new Promise((resolve, reject) => {
    if (stopping) return;
    spawn(program, args, {
      cwd: join(root, cwd),
      env: { ...process.env, ...QUIET, ...UNSET, PATH, ...env },
      stdio: ['ignore', 'inherit', 'inherit'],
    })
      .on('error', (error) => {
        reject(new CommandFailed(`Could not run ${program}: ${error.message}`, 1));
      })
      .on('exit', (code, signal) => {
        if (stopping) return;
        if (code === 0) return resolve();
        const ending = signal ? `was ended by ${signal}` : `failed with exit code ${code}`;
        reject(new CommandFailed(`\`${[program, ...args].join(' ')}\` ${ending}.`, code ?? 1));
      });
  });
}
