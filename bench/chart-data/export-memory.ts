import type { Section } from '../harness/figures.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';
import { send } from '../harness/load.ts';
import { CHART_DATA, tokenOf } from '../harness/porthole.ts';
import { startPorthole } from './porthole.ts';
import type { Warehouse } from './warehouse.ts';

const ROUNDS = 2;
const ROWS = { small: 100_000, large: 1_000_000 };
const COLUMNS = ['id', 'region', 'sold_at', 'amount', 'note'];

/** The peak resident memory of a new server that makes one export. */
async function peakMegabytes(warehouse: Warehouse, rows: number): Promise<number> {
  await using porthole = await startPorthole(warehouse, 'sales');
  const body = porthole.bodyOf({ columns: COLUMNS, row_limit: rows }, { result_format: 'csv' });
  const file = await send(
    { port: porthole.port, path: CHART_DATA, body },
    await tokenOf('admin', 'admin'),
  );
  let lines = 0;
  for await (const chunk of file as AsyncIterable<Buffer>) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines += 1;
  }
  if (lines !== rows + 1) throw new Error(`An export of ${rows} rows had ${lines} lines.`);
  return (await porthole.ask('peak')) / 1e6;
}

export async function measureExportMemory(warehouse: Warehouse): Promise<Section> {
  const peaks = await inTurns(['small', 'large'] as const, ROUNDS, (size) =>
    peakMegabytes(warehouse, ROWS[size]),
  );
  return {
    title: 'Peak memory of a server exporting CSV',
    figures: [
      summarize('100,000 rows', peaks.small, 'MB'),
      summarize('1,000,000 rows', peaks.large, 'MB'),
      {
        name: 'Ten times the rows',
        value: median(peaks.large) / median(peaks.small),
        unit: '×',
        target: { atMost: 1.5 },
      },
    ],
  };
}
