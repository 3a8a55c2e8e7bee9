import type { RollupShape, RollupTraits } from '@porthole/query';
import type { DatasetView } from '../datasets/dataset-views.ts';
import type { Settings } from '../options.ts';
import type { RollupRow } from '../store/tables.ts';

/** What is known of some of a rollup's rows. */
export interface PartSummary {
  types: RollupTraits['types'];
  rows: number;
  sourceRows: number;
}

/** A finished build. Replacing it in its row is what swaps a rollup. */
export interface Built extends RollupTraits, PartSummary {
  partIds: number[];
  dataVersion: number;
  /** When the reading of its unsettled rows began. */
  asOf: number;
  ms: number;
}

export interface RollupRecord extends Omit<RollupRow, 'shape' | 'built'> {
  shape: RollupShape;
  built: Built | undefined;
}

/** Why a rollup was skipped, where a narrower one would be too. */
export const SMALL_SOURCE = 'Its source is small, and quick enough.';

export function toRollupRecord(row: RollupRow): RollupRecord {
  return {
    ...row,
    shape: JSON.parse(row.shape) as RollupShape,
    built: row.built === null ? undefined : (JSON.parse(row.built) as Built),
  };
}

/** Every build ends in a new part, and ids are never reused. */
export function tableOf({ partIds }: Pick<Built, 'partIds'>): string {
  return `rollup_${partIds.at(-1)}`;
}

type Place = {
  dataset: Pick<DatasetView['dataset'], 'version' | 'data_version' | 'cache_timeout'>;
  target: Pick<DatasetView['target'], 'connectionVersion' | 'cacheSeconds'>;
};

export function definitionOf({ dataset, target }: Place): string {
  return `${dataset.version} ${target.connectionVersion}`;
}

export function timeoutOf({ dataset, target }: Place, settings: Settings): number {
  return dataset.cache_timeout ?? target.cacheSeconds ?? settings.cache.timeoutSeconds;
}

export function isFresh(
  { built, definition }: RollupRecord,
  place: Place,
  seconds: number,
): boolean {
  return (
    built !== undefined &&
    definition === definitionOf(place) &&
    built.dataVersion === place.dataset.data_version &&
    Date.now() - built.asOf < seconds * 1000
  );
}

/** Early enough that the next build is ready before this one is too old. */
export function refreshTime({ asOf, ms }: Built, seconds: number): number {
  return asOf + Math.max(seconds * 500, seconds * 900 - 2 * ms);
}
