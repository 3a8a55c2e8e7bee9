import { compileSelection, decline, planQuery, requireSharedRows } from '@porthole/query';
import type { Updateable } from 'kysely';
import type { Store } from '../store/open-store.ts';
import type { Tables } from '../store/tables.ts';
import { CleanUp } from './clean-up.ts';
import { findCollations } from './collations.ts';
import { periodsToRead } from './periods.ts';
import { readPart, tooManyRows, type Building } from './read-part.ts';
import {
  definitionOf,
  refreshTime,
  SMALL_SOURCE,
  timeoutOf,
  type Built,
  type PartSummary,
  type RollupRecord,
} from './rollup-record.ts';
import { mergeTypes } from './stored-types.ts';

/** An automatic rollup must be this many times smaller than its source. */
const LEAST_REDUCTION = 5;
/** Below this, a dashboard's source that answers quickly needs no rollup. */
const SMALL_SOURCE_ROWS = 100_000;

export type RollupUpdate = Updateable<Tables['rollups']>;

/** Another server has taken the build over, or its rollup was dropped or reopened. */
export class ClaimLost extends Error {}

/** Writes only while the build is still this server's. */
export async function updateClaimed(
  db: Store,
  { id, claim }: RollupRecord,
  values: RollupUpdate,
): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('rollups')
    .set(values)
    .where('id', '=', id)
    .where('claim', '=', claim)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw new ClaimLost();
}

/** Saving a dashboard is no sign that its source is slow, so that is found out before any rows are copied. */
async function requireLargeOrSlow({ services, view, caller }: Building): Promise<void> {
  const columns = view.source.columns.slice(0, 1).map(({ name }) => name);
  const rows = { defaultRows: SMALL_SOURCE_ROWS, maxRows: SMALL_SOURCE_ROWS };
  const { selection } = await planQuery({ columns, is_rowcount: true }, view.source, {
    ...rows,
    now: Date.now(),
    zone: undefined,
  });
  const { statement } = compileSelection(selection, view);
  const isQuick = await services.warehouses.use(view.target, caller, async (session, signal) => {
    const started = performance.now();
    const count = Number((await session.query(statement, signal)).columns[0]?.values[0]);
    return (
      count < SMALL_SOURCE_ROWS &&
      performance.now() - started < 10 * services.settings.rollups.slowMs
    );
  });
  if (isQuick) decline(SMALL_SOURCE);
}

function requireWorthwhile(
  { services }: Building,
  { origin }: RollupRecord,
  { rows, sourceRows }: PartSummary,
): void {
  const { maxRows } = services.settings.rollups;
  if (rows > maxRows) tooManyRows(maxRows);
  if (origin === 'declared') return;
  if (rows * LEAST_REDUCTION > sourceRows)
    decline(
      `It would have ${rows.toLocaleString('en-US')} rows, and its source has only ${sourceRows.toLocaleString('en-US')}.`,
    );
}

/** Each settled period is stored as soon as it is read, so a build that was cut short goes on from there. */
export async function buildRollup(building: Building, record: RollupRecord): Promise<Built> {
  const { services, engine, view } = building;
  const { db, settings } = services;
  requireSharedRows(view);
  if (record.origin === 'dashboard' && !record.built) await requireLargeOrSlow(building);
  const started = Date.now();
  const parts = db.selectFrom('rollup_parts').where('rollup_id', '=', record.id);
  if (record.definition !== definitionOf(view)) {
    await db.transaction().execute(async (inner) => {
      await updateClaimed(inner, record, { definition: definitionOf(view), built: null, bytes: 0 });
      await inner.deleteFrom('rollup_parts').where('rollup_id', '=', record.id).execute();
    });
  }

  const kept = await parts
    .select(['id', 'until', 'summary'])
    .where('until', 'is not', null)
    .orderBy('until')
    .execute();
  const { settled, rest } = await periodsToRead(building, kept.at(-1)?.until ?? null);
  const total = kept.length + settled.length + 1;
  await updateClaimed(db, record, { progress: JSON.stringify({ done: kept.length, total }) });
  let asOf = started;
  let whole: PartSummary = { types: {}, rows: 0, sourceRows: 0 };
  for (const period of [...settled, rest]) {
    asOf = Date.now();
    const { summary, parquet } = await readPart(building, period);
    const part = { until: period?.until ?? null, summary: JSON.stringify(summary) };
    const summaries = [...kept, part].map((one) => JSON.parse(one.summary) as PartSummary);
    const sum = (key: 'rows' | 'sourceRows'): number =>
      summaries.reduce((all, one) => all + one[key], 0);
    whole = {
      types: mergeTypes(summaries.map(({ types }) => types)),
      rows: sum('rows'),
      sourceRows: sum('sourceRows'),
    };
    if (whole.rows > settings.rollups.maxRows) tooManyRows(settings.rollups.maxRows);
    if (period === rest) requireWorthwhile(building, record, whole);
    const { id } = await db.transaction().execute(async (inner) => {
      await updateClaimed(inner, record, {
        progress: JSON.stringify({ done: kept.length + 1, total }),
      });
      return inner
        .insertInto('rollup_parts')
        .values({ ...part, rollup_id: record.id, parquet })
        .returning('id')
        .executeTakeFirstOrThrow();
    });
    kept.push({ ...part, id });
  }

  const partIds = kept.map(({ id }) => id);
  await using cleanUp = new CleanUp();
  let rows: Promise<string> | undefined;
  const collations = await findCollations(
    building,
    () => (rows ??= engine.readParts(cleanUp, partIds)),
  );
  const built = {
    ...whole,
    collations,
    partIds,
    dataVersion: view.dataset.data_version,
    asOf,
    ms: Date.now() - started,
  };
  const { bytes } = await parts
    .select(({ fn }) => fn.sum<number>(fn('length', ['parquet'])).as('bytes'))
    .where('id', 'in', partIds)
    .executeTakeFirstOrThrow();
  const others = await db
    .selectFrom('rollups')
    .select(({ fn }) => fn.sum<number | null>('bytes').as('bytes'))
    .where('id', '<>', record.id)
    .executeTakeFirstOrThrow();
  if (Number(bytes) + Number(others.bytes) > settings.rollups.maxBytes)
    decline(`Rollups would take more than ${settings.rollups.maxBytes} bytes.`);
  // Loaded first, so that no query waits for it, and one that cannot be loaded is never offered.
  await engine.load(record, built);

  await db.transaction().execute(async (inner) => {
    await updateClaimed(inner, record, {
      state: 'ready',
      note: null,
      built: JSON.stringify(built),
      bytes: Number(bytes),
    });
    await inner
      .deleteFrom('rollup_parts')
      .where('rollup_id', '=', record.id)
      .where('id', 'not in', partIds)
      .execute();
    if (record.origin !== 'declared') return;
    await inner
      .updateTable('rollups')
      .set({ due_at: Math.round(refreshTime(built, timeoutOf(view, settings))) })
      .where('id', '=', record.id)
      .where('due_at', 'is', null)
      .execute();
  });
  return built;
}
