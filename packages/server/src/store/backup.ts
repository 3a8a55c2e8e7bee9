import { sql, type Kysely } from 'kysely';
import { z } from 'zod';
import { LATEST_MIGRATION, migrate } from './migrate.ts';
import type { Store } from './open-store.ts';
import { takeTurns } from './queries.ts';
import { isPostgres } from './schema.ts';
import type { Tables } from './tables.ts';

type Row = Record<string, unknown>;
type AnyStore = Kysely<Record<string, Row>>;

/** Each after those that it refers to, with how many rows are read at once. 0: it has no ids, and small rows. */
const BATCHES: Record<keyof Tables, number> = {
  connections: 500,
  datasets: 100,
  charts: 500,
  chart_counts: 0,
  dashboards: 100,
  dashboard_charts: 0,
  dashboard_datasets: 0,
  dataset_grants: 0,
  row_rules: 500,
  row_rule_datasets: 0,
  annotation_layers: 500,
  annotations: 500,
  rollups: 100,
  rollup_parts: 1,
  extensions: 1,
  extension_entries: 4,
  markers: 0,
};
const FORMAT = 'porthole-export';
/** JSON leaves these as they are, and readers of lines break at them. */
const LINE_SEPARATORS = /[\u2028\u2029]/g;
const escaped = (one: string): string => `\\u${one.charCodeAt(0).toString(16)}`;
const MAX_BATCH_CHARACTERS = 1_000_000;

const headerSchema = z.object({
  format: z.literal(FORMAT),
  migration: z.string(),
  last_ids: z.record(z.string(), z.int()),
});
const lineSchema = z.union([
  z.object({ table: z.string(), row: z.record(z.string(), z.unknown()) }),
  z.object({ rows: z.int() }),
]);

const numbered = Object.entries(BATCHES).flatMap(([table, batch]) => (batch > 0 ? table : []));

/** Even those of deleted objects, since a token may still name one. */
async function lastIds(db: Store): Promise<Record<string, number>> {
  const ids: Record<string, number> = {};
  for (const table of numbered) {
    const query = isPostgres(db)
      ? sql`select pg_sequence_last_value(pg_get_serial_sequence(${table}, 'id')::regclass) as id`
      : sql`select seq as id from sqlite_sequence where name = ${table}`;
    const [row] = (await query.execute(db)).rows as { id: number | null }[];
    if (row?.id) ids[table] = row.id;
  }
  return ids;
}

async function* rowsOf(db: AnyStore, table: string, batch: number): AsyncGenerator<Row> {
  const all = db.selectFrom(table).selectAll();
  if (batch === 0) yield* await all.execute();
  else
    for (
      let after = 0, rows;
      (rows = await all.where('id', '>', after).orderBy('id').limit(batch).execute()).length > 0;
      after = rows.at(-1)?.id as number
    )
      yield* rows;
}

const mapValues = (row: Row, change: (value: unknown) => unknown): Row =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [name, change(value)]));

/** The whole store as lines of JSON. Give it a read-only transaction, so that they are of one moment. */
export async function* exportLines(transaction: Store): AsyncGenerator<string> {
  yield `${JSON.stringify({ format: FORMAT, migration: LATEST_MIGRATION, last_ids: await lastIds(transaction) })}\n`;
  let rows = 0;
  for (const [table, batch] of Object.entries(BATCHES)) {
    for await (const stored of rowsOf(transaction as unknown as AnyStore, table, batch)) {
      const row = mapValues(stored, (value) =>
        value instanceof Uint8Array ? { base64: Buffer.from(value).toString('base64') } : value,
      );
      yield `${JSON.stringify({ table, row }).replace(LINE_SEPARATORS, escaped)}\n`;
      rows += 1;
    }
  }
  yield `${JSON.stringify({ rows })}\n`;
}

function parseLine<Line>(schema: z.ZodType<Line>, text: string, fault: string): Line {
  try {
    return schema.parse(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch {
    throw new Error(fault);
  }
}

async function clear(transaction: Store, { replace }: { replace: boolean }): Promise<void> {
  await migrate(transaction);
  const tables = Object.keys(BATCHES) as (keyof Tables)[];
  for (const table of replace ? [] : tables) {
    const held = await transaction
      .selectFrom(table)
      .select(sql`1`.as('one'))
      .limit(1)
      .execute();
    if (held.length > 0)
      throw new Error(
        `it already holds ${table.replaceAll('_', ' ')}. To replace all that it holds, add --replace`,
      );
  }
  for (const table of [...tables.toReversed(), 'kysely_migration'])
    await transaction.schema.dropTable(table).execute();
}

async function setLastIds(db: Store, ids: Record<string, number>): Promise<void> {
  for (const [table, id] of Object.entries(ids)) {
    if (isPostgres(db))
      await sql`select setval(pg_get_serial_sequence(${table}, 'id'), ${id})`.execute(db);
    else {
      await sql`delete from sqlite_sequence where name = ${table}`.execute(db);
      await sql`insert into sqlite_sequence (name, seq) values (${table}, ${id})`.execute(db);
    }
  }
}

/** Loads the lines into the tables of their own release, and then migrates. Gives the number of rows. */
export async function importLines(
  transaction: Store,
  lines: AsyncIterable<string>,
  options: { replace: boolean },
): Promise<number> {
  let header: z.output<typeof headerSchema> | undefined;
  let batch = { table: '', rows: [] as Row[], characters: 0 };
  let count = 0;
  const flush = async (): Promise<unknown> =>
    batch.rows.length > 0 &&
    (transaction as unknown as AnyStore).insertInto(batch.table).values(batch.rows).execute();

  await takeTurns(transaction, 'migrations');
  for await (const text of lines) {
    if (!text.trim()) continue;
    if (!header) {
      header = parseLine(headerSchema, text, 'the file was not made by porthole export');
      await clear(transaction, options);
      await migrate(transaction, header.migration);
      continue;
    }
    const line = parseLine(lineSchema, text, `the file is damaged after row ${count}`);
    if ('rows' in line) {
      if (line.rows !== count) break;
      await flush();
      await setLastIds(transaction, header.last_ids);
      await migrate(transaction);
      return count;
    }
    if (
      line.table !== batch.table ||
      batch.rows.length === 500 ||
      batch.characters > MAX_BATCH_CHARACTERS
    ) {
      await flush();
      batch = { table: line.table, rows: [], characters: 0 };
    }
    batch.rows.push(
      mapValues(line.row, (value) =>
        value && typeof value === 'object'
          ? Buffer.from((value as { base64: string }).base64, 'base64')
          : value,
      ),
    );
    batch.characters += text.length;
    count += 1;
  }
  throw new Error('the file is incomplete');
}
