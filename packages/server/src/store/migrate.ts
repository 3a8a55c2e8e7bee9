import { sql } from 'kysely';
import { Migrator, type Migration } from 'kysely/migration';
import * as firstTables from './migrations/001-first-tables.ts';
import * as access from './migrations/002-access.ts';
import * as dashboards from './migrations/003-dashboards.ts';
import * as rollups from './migrations/004-rollups.ts';
import * as extensions from './migrations/005-extensions.ts';
import * as largeLists from './migrations/006-large-lists.ts';
import type { Store } from './open-store.ts';
import { takeTurns } from './queries.ts';
import { isPostgres } from './schema.ts';

/** A released migration never changes. */
const MIGRATIONS: Record<string, Migration> = {
  '001-first-tables': firstTables,
  '002-access': access,
  '003-dashboards': dashboards,
  '004-rollups': rollups,
  '005-extensions': extensions,
  '006-large-lists': largeLists,
};

export const LATEST_MIGRATION = Object.keys(MIGRATIONS).at(-1) as string;
const NEWER_STORE = 'it was written by a newer Porthole. Upgrade this one';

/** Servers that start together take turns, and the later ones find nothing left to do. */
export async function migrate(transaction: Store, upTo = LATEST_MIGRATION): Promise<void> {
  if (!Object.hasOwn(MIGRATIONS, upTo)) throw new Error(NEWER_STORE);
  await takeTurns(transaction, 'migrations');
  const provider = { getMigrations: () => Promise.resolve(MIGRATIONS) };
  const { error } = await new Migrator({
    db: transaction,
    provider,
    migrationTableSchema: await currentSchema(transaction),
  }).migrateTo(upTo);
  if (error === undefined) return;
  throw /previously executed migration .* is missing/.test((error as Error).message)
    ? new Error(NEWER_STORE)
    : error;
}

/** Without it, another Porthole's tables in another schema would be taken for ours. */
async function currentSchema(db: Store): Promise<string | undefined> {
  if (!isPostgres(db)) return undefined;
  return (await sql<{ name: string }>`select current_schema() as name`.execute(db)).rows[0]?.name;
}
