import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type * as DuckDb from '@duckdb/node-api';
import { ConnectorError } from '../contract/connector-error.ts';

export type DuckDbDriver = typeof DuckDb;

/** A share in an open database. */
export interface OpenFile {
  instance: DuckDb.DuckDBInstance;
  /** False once another file has taken its name. */
  isCurrent(): boolean;
  release(): void;
}

const OFFLINE = { autoinstall_known_extensions: 'false', autoload_known_extensions: 'false' };

const LOCK_DOWN = `SET GLOBAL TimeZone = 'UTC'; SET enable_external_access = false; SET lock_configuration = true`;

const IN_MEMORY = ':memory:';

/** Sessions on one file share its buffers, and the file is free again when the last one closes. */
const opened = new Map<string, { instance: Promise<DuckDb.DuckDBInstance>; users: number }>();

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

async function openLocked(driver: DuckDbDriver, path: string): Promise<DuckDb.DuckDBInstance> {
  const access = path === IN_MEMORY ? 'READ_WRITE' : 'READ_ONLY';
  const instance = await driver.DuckDBInstance.create(path, { ...OFFLINE, access_mode: access });
  const connection = await instance.connect();
  await connection.run(LOCK_DOWN).finally(() => connection.closeSync());
  return instance;
}

/** Opens a file read-only, with no reach outside it. With no path, the database is empty. */
export async function openFile(driver: DuckDbDriver, path: string = IN_MEMORY): Promise<OpenFile> {
  const identity = identityOf(path);
  const shared = opened.get(identity) ?? { instance: openLocked(driver, path), users: 0 };
  opened.set(identity, shared);
  shared.users += 1;
  const leave = (): boolean => (shared.users -= 1) === 0 && opened.delete(identity);
  try {
    const instance = await shared.instance;
    return {
      instance,
      isCurrent: () => identityOf(path) === identity,
      release() {
        if (leave()) instance.closeSync();
      },
    };
  } catch (error) {
    leave();
    throw explain(error, path);
  }
}
