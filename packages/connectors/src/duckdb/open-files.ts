import { statSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { basename } from 'node:path';
import type * as DuckDb from '@duckdb/node-api';
import { ConnectorError } from '../contract/connector-error.ts';

export type DuckDbDriver = typeof DuckDb;

/** A share in an open database. */
export interface OpenFile {
  instance: DuckDb.DuckDBInstance;
  /** The same file on half of the cores, so that a rollup's build leaves charts the rest. */
  inBackground(): Promise<DuckDb.DuckDBInstance>;
  /** False once another file has taken its name. */
  isCurrent(): boolean;
  release(): void;
}

const OFFLINE = { autoinstall_known_extensions: 'false', autoload_known_extensions: 'false' };

const LOCK_DOWN = `SET GLOBAL TimeZone = 'UTC'; SET enable_external_access = false; SET lock_configuration = true`;

const IN_MEMORY = ':memory:';

interface Shared {
  instance: Promise<DuckDb.DuckDBInstance>;
  /** It stays open as long as the other, since closing either gives up the process's lock on the file. */
  inBackground?: Promise<DuckDb.DuckDBInstance> | undefined;
  users: number;
}

/** Sessions on one file share its buffers, and the file is free again when the last one closes. */
const opened = new Map<string, Shared>();

function identityOf(path: string): string {
  const stats = path === IN_MEMORY ? undefined : statSync(path, { throwIfNoEntry: false });
  return `${path}\0${stats?.ino}\0${stats?.mtimeMs}`;
}

function explain(error: unknown, path: string): ConnectorError {
  const name = basename(path);
  const said = (error as Error).message.replaceAll(path, name);
  if (/lock/i.test(said) && /conflicting|could not set/i.test(said)) {
    const message = `Another program has "${name}" open for writing. Close it there, then try again.`;
    return new ConnectorError('locked', message, { field: 'database' });
  }
  const message = `"${name}" cannot be opened as a DuckDB database: ${said}`;
  return new ConnectorError('invalid_configuration', message, { field: 'database' });
}

function backgroundLimits(): Record<string, string> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return {
    threads: String(Math.ceil(availableParallelism() / 2)),
    memory_limit: `${Math.floor(memory / 4)}B`,
  };
}

async function openLocked(
  driver: DuckDbDriver,
  path: string,
  limits: Record<string, string> = {},
): Promise<DuckDb.DuckDBInstance> {
  const access = path === IN_MEMORY ? 'READ_WRITE' : 'READ_ONLY';
  const instance = await driver.DuckDBInstance.create(path, {
    ...OFFLINE,
    ...limits,
    access_mode: access,
  });
  const connection = await instance.connect();
  await connection.run(LOCK_DOWN).finally(() => connection.closeSync());
  return instance;
}

/** Opens a file read-only, with no reach outside it. With no path, the database is empty. */
export async function openFile(driver: DuckDbDriver, path: string = IN_MEMORY): Promise<OpenFile> {
  const identity = identityOf(path);
  const shared: Shared = opened.get(identity) ?? { instance: openLocked(driver, path), users: 0 };
  opened.set(identity, shared);
  shared.users += 1;
  const leave = (): boolean => (shared.users -= 1) === 0 && opened.delete(identity);
  try {
    const instance = await shared.instance;
    return {
      instance,
      inBackground: () =>
        (shared.inBackground ??= openLocked(driver, path, backgroundLimits()).catch(
          () => instance,
        )),
      isCurrent: () => identityOf(path) === identity,
      release() {
        if (!leave()) return;
        instance.closeSync();
        void shared.inBackground?.then((other) => other !== instance && other.closeSync());
      },
    };
  } catch (error) {
    leave();
    throw explain(error, path);
  }
}
