import { ConnectorError } from '@porthole/connectors';
import { compileRanking, dimensionName, findColumn, type Collation } from '@porthole/query';
import type { Building } from './read-part.ts';

/** Pairs that some collation takes for equal or sorts its own way, all within Latin-1. */
const TELLING = [
  'a',
  'A',
  'a ',
  ' a',
  'b',
  'B',
  'e',
  'é',
  'É',
  'ss',
  'ß',
  'a b',
  'a-b',
  'ab',
  'ac',
  '_',
  '10',
  '9',
  '',
].sort();
const MAX_RANKED_VALUES = 900;

/** The texts in the warehouse's order, unless it takes two for the same. */
async function ranked(
  { services, view, caller }: Building,
  column: string,
  texts: string[],
): Promise<{ order: string[]; areDistinct: boolean }> {
  try {
    const { columns } = await services.warehouses.use(view.target, caller, (session, signal) =>
      session.query(compileRanking(column, texts, view), signal),
    );
    const [places = [], ranks = []] = columns.map(({ values }) => values.map(Number));
    const order: string[] = [];
    places.forEach((place, row) => (order[(ranks[row] as number) - 1] = texts[place] as string));
    return { order, areDistinct: new Set(ranks).size === texts.length };
  } catch (error) {
    if (error instanceof ConnectorError && error.code === 'query_failed')
      return { order: [], areDistinct: false };
    throw error;
  }
}

/** Asks the warehouse how it compares each text column. `rows` gives SQL for the rollup's rows. */
export async function findCollations(
  building: Building,
  rows: () => Promise<string>,
): Promise<Record<string, Collation>> {
  const { shape, view, engine } = building;
  const collations: Record<string, Collation> = {};
  for (const [index, column] of shape.dimensions.entries()) {
    const { kind, type } = findColumn(view.source, column) ?? {};
    if (kind !== 'string') continue;
    const name = dimensionName(index);
    if (/^uuid$/i.test(type ?? '')) {
      collations[name] = {
        isExact: true,
        isBinaryOrder: ['postgresql', 'duckdb'].includes(view.dialect.grammar),
      };
      continue;
    }
    const { order, areDistinct: isExact } = await ranked(building, column, TELLING);
    const collation: Collation = {
      isExact,
      isBinaryOrder: isExact && order.every((text, at) => text === TELLING[at]),
    };
    collations[name] = collation;
    if (collation.isBinaryOrder) continue;
    const found = await engine.query(
      `SELECT DISTINCT ${name} FROM ${await rows()} WHERE ${name} IS NOT NULL LIMIT ${MAX_RANKED_VALUES + 1}`,
    );
    const values = found.columns[0]?.values as string[];
    if (values.length > MAX_RANKED_VALUES || values.some((text) => text.includes('\0'))) continue;
    const own = await ranked(building, column, values);
    if (own.areDistinct) collation.values = own.order;
  }
  return collations;
}
