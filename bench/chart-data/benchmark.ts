import type { Section } from '../harness/figures.ts';
import { measureCached } from './cached.ts';
import { measureExportMemory } from './export-memory.ts';
import { measureColdBurst, measureUncached } from './uncached.ts';
import { startWarehouse } from './warehouse.ts';

export default async function* chartData(): AsyncIterable<Section> {
  await using warehouse = await startWarehouse();
  yield await measureCached(warehouse);
  yield await measureUncached(warehouse);
  yield await measureColdBurst(warehouse);
  yield await measureExportMemory(warehouse);
}
