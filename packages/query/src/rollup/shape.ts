/** From the finest to the coarsest, with weeks apart: they make up no month. */
export const NESTED_GRAINS = ['PT1M', 'PT1H', 'P1D', 'P1M', 'P3M', 'P1Y'] as const;
export type RollupGrain = (typeof NESTED_GRAINS)[number] | 'P1W';

export interface Measure {
  /** A `variance` is the population's. A `sketch` holds the least hashes of the distinct values. */
  kind: 'count' | 'sum' | 'min' | 'max' | 'variance' | 'sketch';
  /** SQL in the warehouse's dialect. Null counts rows. */
  of: string | null;
}

/** What a rollup groups by and adds up. It is stored, so its form is promised. */
export interface RollupShape {
  dimensions: string[];
  times: { column: string; grain: RollupGrain }[];
  /** The wall clock that its times were truncated on. Null for UTC. */
  zone: string | null;
  measures: Measure[];
}

export interface StoredType {
  type: 'integer' | 'decimal' | 'float' | 'time' | 'date' | 'boolean' | 'text' | 'sketch';
  /** The most digits seen before the point, and after it. */
  digits: number;
  scale: number;
}

/** How the warehouse compares a text column, as it answered when asked. */
export interface Collation {
  isExact: boolean;
  isBinaryOrder: boolean;
  /** All of its values in the warehouse's order, if they are few and it tells them all apart. */
  values?: string[];
}

/** What a build found out. */
export interface RollupTraits {
  /** By stored name. */
  types: Record<string, StoredType>;
  collations: Record<string, Collation>;
}

export interface Rollup extends RollupTraits {
  table: string;
  shape: RollupShape;
}

const ROW_COUNT: Measure = { kind: 'count', of: null };

// Stored columns go by position. No alias of a query starts like these.
export const dimensionName = (index: number): string => `_d${index}`;
export const timeName = (index: number): string => `_t${index}`;
export const measureName = (index: number): string => `_m${index}`;

/** Why the warehouse must answer. It names nothing that the viewer may not know. */
export class Declined extends Error {
  override readonly name = 'Declined';
}

export const NOT_HELD = 'No rollup holds all of its columns and metrics yet.';

export function decline(reason: string): never {
  throw new Declined(reason);
}

function finer(a: RollupGrain, b: RollupGrain): RollupGrain {
  if (a === b) return a;
  const rank = (grain: RollupGrain): number =>
    NESTED_GRAINS.indexOf(grain === 'P1W' ? 'P1D' : grain);
  return NESTED_GRAINS[Math.min(rank(a), rank(b))] as RollupGrain;
}

/** The least shape that holds them all, always spelled the same. Those with times must share a zone. */
export function mergeShapes(shapes: Partial<RollupShape>[]): RollupShape {
  const grains = new Map<string, RollupGrain>();
  for (const { column, grain } of shapes.flatMap(({ times = [] }) => times)) {
    grains.set(column, finer(grains.get(column) ?? grain, grain));
  }
  const measures = shapes.flatMap((shape) => shape.measures ?? []).filter(({ of }) => of !== null);
  const spelled = new Set(measures.map(({ kind, of }) => JSON.stringify({ kind, of })));
  return {
    dimensions: [...new Set(shapes.flatMap(({ dimensions = [] }) => dimensions))].sort(),
    times: [...grains.keys()]
      .sort()
      .map((column) => ({ column, grain: grains.get(column) as RollupGrain })),
    zone: shapes.find(({ zone }) => zone)?.zone ?? null,
    measures: [ROW_COUNT, ...[...spelled].sort().map((text) => JSON.parse(text) as Measure)],
  };
}

/** Whether `whole` holds all that `part` does. */
export function covers(whole: RollupShape, part: RollupShape): boolean {
  const sharesZone = part.times.length === 0 || part.zone === whole.zone;
  return sharesZone && JSON.stringify(mergeShapes([whole, part])) === JSON.stringify(whole);
}
