import { setTimeout as sleep } from 'node:timers/promises';
import type { PageQuery } from '@porthole/protocol';
import {
  sql,
  type Expression,
  type RawBuilder,
  type SelectQueryBuilder,
  type SqlBool,
} from 'kysely';
import type { Store } from './open-store.ts';
import { isPostgres } from './schema.ts';
import type { Tables } from './tables.ts';

/** Matches part of a name in any case. `%` and `_` are plain characters. */
export function nameContains(column: string, search: string | undefined): Expression<SqlBool> {
  if (!search) return sql`1 = 1`;
  const pattern = `%${search.replace(/[!%_]/g, '!$&')}%`;
  return sql`lower(${sql.ref(column)}) like lower(${pattern}) escape '!'`;
}

/** One page of a query's rows, oldest first, and how many there are in all. */
export async function readPage<Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  page: Pick<PageQuery, 'page' | 'page_size'>,
): Promise<{ count: number; rows: Row[] }> {
  const total = await query
    .clearSelect()
    .select(sql`count(*)`.as('count'))
    .executeTakeFirstOrThrow();
  const rows = await query
    .orderBy(sql`id`)
    .limit(page.page_size)
    .offset(page.page * page.page_size)
    .execute();
  return { count: Number((total as { count: unknown }).count), rows };
}

/** `readPage` for the rows that are in any one of these parts. It reads no further in each than it must. */
export async function readPageOfParts<Table extends keyof Tables, Row>(
  db: Store,
  query: SelectQueryBuilder<Tables, Table, Row>,
  parts: { where: Expression<SqlBool>; knownCount?: Expression<unknown> }[],
  { page, page_size }: Pick<PageQuery, 'page' | 'page_size'>,
): Promise<{ count: number; rows: Row[] }> {
  const each = parts.map(({ where }) => query.clearSelect().where(where));
  const counts = each.map(
    (part, at) => parts[at]?.knownCount ?? part.select(sql`count(*)`.as('count')),
  );
  const total = await sql<{ count: number }>`select ${sql.join(counts, sql` + `)} as count`.execute(
    db,
  );
  const firsts = each.map(
    (part) =>
      sql`select id from ${part
        .select(sql`id`.as('id'))
        .orderBy(sql`id`)
        .limit((page + 1) * page_size)} as part`,
  );
  const ids = sql`${sql.join(firsts, sql` union all `)} order by id limit ${page_size} offset ${page * page_size}`;
  const rows = await query
    .clearWhere()
    .where(sql<SqlBool>`id in (${ids})`)
    .orderBy(sql`id`)
    .execute();
  return { count: Number(total.rows[0]?.count), rows };
}

/** The columns that every update sets. */
export function touched(): { version: RawBuilder<number>; changed_on: string } {
  return { version: sql<number>`version + 1`, changed_on: new Date().toISOString() };
}

/** Makes transactions that give the same name wait for each other. SQLite's writers always do. */
export async function takeTurns(transaction: Store, name: string): Promise<void> {
  if (isPostgres(transaction))
    await sql`select pg_advisory_xact_lock(hashtext(${name}))`.execute(transaction);
}

/** Runs `work`, which may use the store freely, on one server at a time. */
export function exclusively(db: Store, name: string, work: () => Promise<void>): Promise<void> {
  if (!isPostgres(db)) return work();
  return db.transaction().execute(async (holder) => {
    const tryLock = sql<{
      held: boolean;
    }>`select pg_try_advisory_xact_lock(hashtext(${name})) as held`;
    while (!(await tryLock.execute(holder)).rows[0]?.held) await sleep(100);
    await work();
  });
}

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Error && /unique constraint/i.test(error.message);
}

export function isForeignKeyViolation(error: unknown): boolean {
  return error instanceof Error && /foreign key constraint/i.test(error.message);
}
