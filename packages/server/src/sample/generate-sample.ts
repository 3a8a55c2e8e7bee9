import { renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import type * as DuckDb from '@duckdb/node-api';
import { loadDriver } from '@porthole/connectors';
import { shopSql } from './shop-sql.ts';

export const SAMPLE_FILE = 'sample.duckdb';

const OFFLINE = { autoinstall_known_extensions: 'false', autoload_known_extensions: 'false' };

function dayOf(time: Date): string {
  return time.toISOString().slice(0, 10);
}

/** Writes the sample unless it was written today. Readers never see half a file. */
export async function ensureSampleFile(warehousesDir: string, now = new Date()): Promise<void> {
  const path = join(warehousesDir, SAMPLE_FILE);
  const written = statSync(path, { throwIfNoEntry: false })?.mtime;
  if (written && dayOf(written) === dayOf(now)) return;

  const { DuckDBInstance } = await loadDriver<typeof DuckDb>('@duckdb/node-api', {});
  const unfinished = join(warehousesDir, `.sample-${process.pid}.duckdb`);
  rmSync(unfinished, { force: true });
  const instance = await DuckDBInstance.create(unfinished, OFFLINE);
  try {
    const connection = await instance.connect();
    await connection.run(`${shopSql(dayOf(now))} CHECKPOINT`).finally(() => connection.closeSync());
  } finally {
    instance.closeSync();
  }
  utimesSync(unfinished, now, now);
  renameSync(unfinished, path);
}
