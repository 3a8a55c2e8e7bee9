import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runDuckDb } from '@porthole/test-support/flights';
import { expect, it, onTestFinished } from 'vitest';
import { ensureSampleFile, SAMPLE_FILE } from '../src/sample/generate-sample.ts';

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'porthole-sample-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function sampleOn(day: string, folder = newFolder()) {
  await ensureSampleFile(folder, new Date(`${day}T12:00Z`));
  const [summary] = await runDuckDb(
    join(folder, SAMPLE_FILE),
    `SELECT max(ordered_at)::DATE::VARCHAR AS last, count(DISTINCT tenant)::INT AS tenants,
      count(DISTINCT nation)::INT AS nations, bit_xor(hash(orders)) AS digest FROM orders`,
  );
  return summary;
}

it('is the same shop every time, with dates that reach today', async () => {
  const folder = newFolder();
  const first = await sampleOn('2026-03-01', folder);
  expect(first).toMatchObject({ last: '2026-03-01', tenants: 3, nations: 12 });
  expect(await sampleOn('2026-03-01')).toEqual(first);
  expect(await sampleOn('2026-03-02', folder)).toMatchObject({ last: '2026-03-02' });
});
