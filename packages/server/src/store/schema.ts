import { PostgresAdapter, type CreateTableBuilder, type Kysely } from 'kysely';

// What migrations share. A change here would change released ones.

export function isPostgres(db: Pick<Kysely<unknown>, 'getExecutor'>): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}

export const bytesType = (db: Kysely<unknown>): 'bytea' | 'blob' =>
  isPostgres(db) ? 'bytea' : 'blob';

/** Its ids are never reused. */
export function numberedTable(
  db: Kysely<unknown>,
  name: string,
): CreateTableBuilder<string, string> {
  return db.schema
    .createTable(name)
    .addColumn('id', 'integer', (column) =>
      isPostgres(db)
        ? column.primaryKey().generatedByDefaultAsIdentity()
        : column.primaryKey().autoIncrement(),
    );
}

export function ownedTable(db: Kysely<unknown>, name: string): CreateTableBuilder<string, string> {
  return numberedTable(db, name)
    .addColumn('tenant_id', 'text')
    .addColumn('owner', 'text', (column) => column.notNull())
    .addColumn('version', 'integer', (column) => column.notNull())
    .addColumn('created_on', 'text', (column) => column.notNull())
    .addColumn('changed_on', 'text', (column) => column.notNull());
}

export async function index(db: Kysely<unknown>, table: string, columns: string[]): Promise<void> {
  await db.schema
    .createIndex(`${table}_by_${columns.join('_')}`)
    .on(table)
    .columns(columns)
    .execute();
}
