import { join } from 'node:path';
import { Kysely } from 'kysely';
import { Migrator, type Migration } from 'kysely/migration';
import type { Changes } from './changes.ts';
import * as firstTables from './migrations/001-first-tables.ts';
import * as access from './migrations/002-access.ts';
import * as dashboards from './migrations/003-dashboards.ts';
import * as rollups from './migrations/004-rollups.ts';
import * as extensions from './migrations/005-extensions.ts';
import { NodeSqliteDialect } from './sqlite-dialect.ts';
import type { Tables } from './tables.ts';

export type Store = Kysely<Tables>;

const MIGRATIONS: Record<string, Migration> = {
  '001-first-tables': firstTables,
  '002-access': access,
  '003-dashboards': dashboards,
  '004-rollups': rollups,
  '005-extensions': extensions,
};

/** No access check or query rests on these tables. */
const UNWATCHED = /^(update|insert into|delete from) "(rollup|extension_entries)/;

/** Opens the metadata database, and brings it up to date. */
export async function openStore(dataDir: string, changes?: Changes): Promise<Store> {
  const path = join(dataDir, 'metadata.sqlite');
  let db: Store | undefined;
  try {
    db = new Kysely<Tables>({
      dialect: new NodeSqliteDialect(path),
      log: ({ query }) => {
        if (query.query.kind !== 'SelectQueryNode' && !UNWATCHED.test(query.sql)) changes?.note();
      },
    });
    const provider = { getMigrations: () => Promise.resolve(MIGRATIONS) };
    const { error } = await new Migrator({ db, provider }).migrateToLatest();
    if (error !== undefined) throw error;
    return db;
  } catch (error) {
    await db?.destroy();
    const cause = error instanceof Error ? error.message : String(error);
    const reason = /previously executed migration .* is missing/.test(cause)
      ? 'it was written by a newer Porthole. Upgrade this one'
      : cause;
    throw new Error(`Cannot open ${path}: ${reason}.`, { cause: error });
  }
}
