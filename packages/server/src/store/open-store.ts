import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Kysely } from 'kysely';
import type { Settings } from '../options.ts';
import type { Changes } from './changes.ts';
import { migrate } from './migrate.ts';
import { postgresDialect } from './postgres-dialect.ts';
import { NodeSqliteDialect } from './sqlite-dialect.ts';
import { explainPostgresError, explainSqliteError, StoreUnavailable } from './store-errors.ts';
import type { Tables } from './tables.ts';
import { watched } from './watched-dialect.ts';

export type Store = Kysely<Tables>;
export type StoreSettings = Pick<Settings, 'dataDir'> &
  Partial<Pick<Settings, 'databaseUrl' | 'databasePoolSize'>>;

const fileOf = ({ dataDir }: StoreSettings): string => join(dataDir, 'metadata.sqlite');

/** With no password in it. */
export function nameOfStore(settings: StoreSettings): string {
  const url = settings.databaseUrl && new URL(settings.databaseUrl);
  return url ? `the metadata database at ${url.host}${url.pathname}` : fileOf(settings);
}

/** For commands that would otherwise make an empty store in a mistyped folder, and report success. */
export function requireStore(settings: StoreSettings): void {
  if (!settings.databaseUrl && !existsSync(fileOf(settings)))
    throw new Error(`There is no ${fileOf(settings)}. Check PORTHOLE_DATA_DIR.`);
}

export const reasonOf = (error: unknown): string =>
  error instanceof StoreUnavailable ? error.reason : (error as Error).message;

async function connect(settings: StoreSettings, changes: Changes | undefined): Promise<Store> {
  const { databaseUrl, databasePoolSize: poolSize = 2 } = settings;
  const onWrite = (): Promise<void> | undefined => changes?.note();
  if (databaseUrl) {
    const dialect = await postgresDialect(databaseUrl, { poolSize, isPatient: !changes });
    const sqlBegin = ({ accessMode }: { accessMode?: string }): string =>
      accessMode === 'read only' ? 'begin isolation level repeatable read read only' : 'begin';
    return new Kysely({
      dialect: watched(dialect, { onWrite, explain: explainPostgresError, sqlBegin }),
    });
  }
  mkdirSync(settings.dataDir, { recursive: true, mode: 0o700 });
  // A writer that began as a reader would fail at once where another process writes.
  const sqlBegin = ({ accessMode }: { accessMode?: string }): string =>
    accessMode === 'read only' ? 'begin' : 'begin immediate';
  return new Kysely({
    dialect: watched(new NodeSqliteDialect(fileOf(settings)), {
      onWrite,
      explain: explainSqliteError,
      sqlBegin,
    }),
  });
}

/** For commands: a connection with no time limits, to a store that may not be migrated. */
export async function withStore<Result>(
  settings: StoreSettings,
  work: (db: Store) => Promise<Result>,
): Promise<Result> {
  const db = await connect(settings, undefined);
  return work(db).finally(() => db.destroy());
}

/** Opens the metadata database, and brings it up to date. */
export async function openStore(settings: StoreSettings, changes?: Changes): Promise<Store> {
  try {
    await withStore(settings, (db) =>
      db.transaction().execute((transaction) => migrate(transaction)),
    );
    return await connect(settings, changes);
  } catch (error) {
    const message = `Cannot open ${nameOfStore(settings)}: ${reasonOf(error)}.`;
    throw new Error(message, { cause: error });
  }
}
