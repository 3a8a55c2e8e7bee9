import { isDateType } from '../frame.ts';
import type { SourceColumn } from '../source.ts';
import {
  decline,
  dimensionName,
  measureName,
  mergeShapes,
  NESTED_GRAINS,
  NOT_HELD,
  timeName,
  type Collation,
  type Measure,
  type Rollup,
  type RollupGrain,
  type RollupShape,
  type StoredType,
} from './shape.ts';

export interface Held extends StoredType {
  sql: string;
  collation?: Collation | undefined;
}

export interface TimeNeed {
  zone: string | undefined;
  fits: (grain: RollupGrain) => boolean;
  /** It is a range, whose next use may well have other days. */
  varies?: boolean;
}

/** What a query is rewritten onto. Each method declines what is not there. */
export interface Holdings {
  dimension(column: SourceColumn): Held;
  time(column: SourceColumn, need: TimeNeed): Held;
  /** `isFloat` is a guess, for when no build has told yet. */
  measure(measure: Measure, isFloat?: boolean): Held;
  hasDimension(column: SourceColumn): boolean;
  /** Undefined while nothing is known of the stored types. */
  readonly rollup?: Rollup;
}

/** Adds the stored names that it gives out to `reads`. */
export function holdingsOf(rollup: Rollup, reads: Set<string>): Holdings {
  const { shape, types, collations } = rollup;
  const held = (name: string): Held => {
    reads.add(name);
    return { sql: `"${name}"`, ...(types[name] as StoredType), collation: collations[name] };
  };
  const lacking = (): never => decline(NOT_HELD);
  return {
    rollup,
    hasDimension: ({ name }) => shape.dimensions.includes(name),
    dimension: ({ name }) =>
      shape.dimensions.includes(name)
        ? held(dimensionName(shape.dimensions.indexOf(name)))
        : lacking(),
    time({ name, type }, { zone, fits }) {
      const index = shape.times.findIndex(({ column }) => column === name);
      const { grain } = shape.times[index] ?? lacking();
      if (!isDateType(type) && (zone ?? null) !== shape.zone)
        decline('The rollup is in another time zone.');
      if (!fits(grain))
        decline(`The rollup's time grain, ${grain}, does not make up the query's grain or range.`);
      return held(timeName(index));
    },
    measure({ kind, of }) {
      const index = shape.measures.findIndex((one) => one.kind === kind && one.of === of);
      return index < 0 ? lacking() : held(measureName(index));
    },
  };
}

/** Has everything, and notes what is asked for. */
export class Wishes implements Holdings {
  readonly #parts: Partial<RollupShape>[] = [];

  get shape(): RollupShape {
    return mergeShapes(this.#parts);
  }

  hasDimension(): boolean {
    return false;
  }

  dimension({ name, kind }: SourceColumn): Held {
    this.#parts.push({ dimensions: [name] });
    const type = kind === 'string' ? 'text' : kind === 'boolean' ? kind : 'integer';
    return {
      sql: 'x',
      type,
      digits: 1,
      scale: 0,
      collation: { isExact: true, isBinaryOrder: true },
    };
  }

  time({ name, type }: SourceColumn, { zone, fits, varies }: TimeNeed): Held {
    const grains = varies
      ? NESTED_GRAINS.slice(0, NESTED_GRAINS.indexOf('P1D') + 1)
      : NESTED_GRAINS;
    const grain =
      grains.findLast(fits) ??
      decline('It needs times finer than a minute, as a range that ends now does.');
    this.#parts.push({ times: [{ column: name, grain }], zone: isDateType(type) ? null : zone });
    return { sql: 'x', type: 'time', digits: 0, scale: 0 };
  }

  measure(measure: Measure, isFloat?: boolean): Held {
    this.#parts.push({ measures: [measure] });
    return { sql: 'x', type: isFloat ? 'float' : 'decimal', digits: 1, scale: 0 };
  }
}
