import { readFile } from 'node:fs/promises';
import { setImmediate as letOthersRun, setTimeout as sleep } from 'node:timers/promises';
import {
  compileBuild,
  decline,
  measureName,
  SKETCH_SIZE,
  type BuildStatement,
  type Frame,
  type FrameColumn,
  type Period,
  type RollupShape,
} from '@porthole/query';
import type { DatasetView } from '../datasets/dataset-views.ts';
import type { Services } from '../services.ts';
import type { Caller } from '../warehouse/warehouses.ts';
import { CleanUp } from './clean-up.ts';
import type { RollupEngine } from './engine.ts';
import type { PartSummary } from './rollup-record.ts';
import { sqlText, storedTypeOf, textsOf } from './stored-types.ts';

/** What one build works with. The view has no row rules. */
export interface Building {
  services: Pick<Services, 'settings' | 'db' | 'warehouses' | 'activity'>;
  engine: RollupEngine;
  view: DatasetView;
  shape: RollupShape;
  caller: Caller;
}

/** The pause after each batch while charts are being answered, since copying takes the same thread. */
const GIVE_WAY_MS = 15;

export const tooManyRows = (maxRows: number): never =>
  decline(`It would have more than ${maxRows} rows.`);

function requireCopyable({ columns }: Frame, { names, checks }: BuildStatement): void {
  checks.forEach((name, index) => {
    const values = name === null ? undefined : columns[names.indexOf(name)]?.values;
    if (
      columns[names.length + index]?.values.some(
        (count, row) => count !== 0 && (values?.[row] ?? null) === null,
      )
    ) {
      decline('It holds a value that cannot be copied, such as NaN or an infinite date.');
    }
  });
}

function firstType(
  column: FrameColumn,
  name: string,
  { shape }: Building,
): PartSummary['types'][string] {
  const stored = storedTypeOf(column);
  const measure = shape.measures.find((_, index) => measureName(index) === name);
  if (measure?.kind === 'sketch') return { ...stored, type: 'sketch' };
  if (measure?.kind === 'variance') return { ...stored, type: 'float' };
  if (measure && column.kind !== 'number' && column.kind !== 'temporal')
    decline('One of its metrics is neither a number nor a time.');
  return stored;
}

/** Streams one period's cells from the warehouse into Parquet. Node holds one batch at a time. */
export async function readPart(
  building: Building,
  period: Period | undefined,
): Promise<{ summary: PartSummary; parquet: Uint8Array }> {
  const { services, engine, view, shape, caller } = building;
  const { maxRows } = services.settings.rollups;
  await using cleanUp = new CleanUp();
  const summary: PartSummary = { types: {}, rows: 0, sourceRows: 0 };
  const selects: string[] = [];
  let answered = services.activity.answerCount;

  for (const build of compileBuild(shape, view, { period, limit: maxRows + 1 })) {
    const { names, sketch } = build;
    const table = await engine.scratchTable(cleanUp, names);
    for await (const batch of services.warehouses.stream(view.target, caller, build.statement)) {
      requireCopyable(batch, build);
      const texts: (string | null)[][] = [];
      for (const [index, name] of names.entries()) {
        const column = batch.columns[index] as FrameColumn;
        await letOthersRun();
        texts.push(
          textsOf(column.values, (summary.types[name] ??= firstType(column, name, building))),
        );
      }
      await engine.append(table, texts);
      if (!sketch) {
        for (const count of batch.columns[names.indexOf(measureName(0))]?.values ?? [])
          summary.sourceRows += Number(count);
        if ((summary.rows += batch.rowCount) > maxRows) tooManyRows(maxRows);
      }
      if (services.activity.answerCount > answered) await sleep(GIVE_WAY_MS);
      answered = services.activity.answerCount;
    }
    // A sketch gets rows of its own, whose other measures are null.
    const hashes = `MIN(MD5_NUMBER_LOWER(${sketch}), ${SKETCH_SIZE}) AS ${sketch}`;
    selects.push(
      sketch
        ? `SELECT ${[...names.slice(0, -1), hashes].join(', ')} FROM ${table} GROUP BY ALL`
        : `SELECT * FROM ${table}`,
    );
  }
  const path = await engine.scratchFile(cleanUp);
  await engine.query(
    `COPY (${selects.join(' UNION ALL BY NAME ')}) TO ${sqlText(path)} (FORMAT parquet, COMPRESSION zstd)`,
  );
  return { summary, parquet: await readFile(path) };
}
