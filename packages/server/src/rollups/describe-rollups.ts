import type { RollupSummary } from '@porthole/protocol';
import type { Services } from '../services.ts';
import { isFresh, timeoutOf, toRollupRecord } from './rollup-record.ts';

const MAX_LISTED = 500;

/** A dataset's rollups, or everyone's, the most used first. */
export async function describeRollups(
  { db, settings }: Pick<Services, 'db' | 'settings'>,
  datasetId: number | undefined,
): Promise<RollupSummary[]> {
  const rows = await db
    .selectFrom('rollups')
    .innerJoin('datasets', 'datasets.id', 'rollups.dataset_id')
    .innerJoin('connections', 'connections.id', 'datasets.connection_id')
    .selectAll('rollups')
    .select([
      'table_name',
      'datasets.version',
      'data_version',
      'datasets.cache_timeout',
      'connections.version as connectionVersion',
      'connections.cache_timeout as cacheSeconds',
    ])
    .$if(datasetId !== undefined, (query) => query.where('dataset_id', '=', datasetId as number))
    .orderBy('uses', 'desc')
    .orderBy('rollups.id')
    .limit(MAX_LISTED)
    .execute();
  return rows.map((row) => {
    const record = toRollupRecord(row);
    const { shape, built } = record;
    const place = { dataset: row, target: row };
    const isBuilding = row.claim !== null;
    const isStale = row.state === 'ready' && !isFresh(record, place, timeoutOf(place, settings));
    return {
      id: row.id,
      dataset_id: row.dataset_id,
      dataset_name: row.table_name,
      origin: row.origin,
      state: isBuilding ? 'building' : isStale ? 'stale' : row.state,
      note: row.note,
      columns: shape.dimensions,
      times: shape.times,
      time_zone: shape.zone ?? 'UTC',
      measures: shape.measures.map(({ kind, of }) => `${kind}(${of ?? '*'})`),
      rows: built?.rows ?? 0,
      source_rows: built?.sourceRows ?? 0,
      bytes: row.bytes,
      as_of: built ? new Date(built.asOf).toISOString() : null,
      progress: JSON.parse(row.progress ?? 'null') as RollupSummary['progress'],
      build_ms: built?.ms ?? null,
      uses: row.uses,
      saved_ms: row.saved_ms,
    };
  });
}
