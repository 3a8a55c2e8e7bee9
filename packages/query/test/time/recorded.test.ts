import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resolveTimeRange } from '../../src/time/index.ts';
import { at } from './times.ts';

/** Ranges as Superset resolves them. They are kept outside the repository. */
const RECORDED = join(import.meta.dirname, '../../../../../shared/cases/time-ranges.json');

test.skipIf(!existsSync(RECORDED))('agrees with Superset', { timeout: 30_000 }, async () => {
  const { now, cases } = JSON.parse(readFileSync(RECORDED, 'utf8'));
  const resolved = await Promise.all(
    cases.map(async (one) => [
      one.time_range,
      await resolveTimeRange(one.time_range, {
        now: at(now),
        relativeStart: one.relative_start,
        relativeEnd: one.relative_end,
        timeShift: one.time_shift,
      }).catch((error) => error.code),
    ]),
  );
  expect(resolved).toEqual(
    cases.map(({ time_range, error, since, until }) => [
      time_range,
      error ? 'invalid_time_range' : { since: since && at(since), until: until && at(until) },
    ]),
  );
});
