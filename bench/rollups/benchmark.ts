import type { Section } from '../harness/figures.ts';
import { measureCrossFilter } from './cross-filter.ts';
import { measureRefresh } from './refresh.ts';
import { growthSection, speedSection, teach, timeAnswers } from './served.ts';
import { duckDbShop, MANY, postgresShop } from './warehouses.ts';
import { measureWhileBuilding } from './while-building.ts';

const titleFor = (name: string): string =>
  `Quarterly sales of ${MANY.toLocaleString('en')} orders in ${name}`;

async function* onPostgres(): AsyncIterable<Section> {
  await using small = await postgresShop(MANY / 10);
  await using large = await postgresShop(MANY);
  const [few, many] = [await teach(small), await teach(large)];
  const times = await timeAnswers(many, few);
  yield speedSection(titleFor('PostgreSQL'), times, { rollup: 80, cache: 500 });
  yield growthSection(few, many, times);
  yield await measureWhileBuilding('PostgreSQL', many, 1);
  yield await measureRefresh(many);
}

async function* onDuckDb(): AsyncIterable<Section> {
  await using shop = await duckDbShop(MANY);
  const taught = await teach(shop);
  yield speedSection(titleFor('DuckDB'), await timeAnswers(taught), { rollup: 20 });
  yield await measureWhileBuilding('DuckDB', taught, 3);
}

export default async function* rollups(): AsyncIterable<Section> {
  yield* onPostgres();
  yield* onDuckDb();
  yield await measureCrossFilter();
}
