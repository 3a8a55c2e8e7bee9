import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkSteps, postProcess } from '../../src/post-processing/index.ts';
import { QueryError } from '../../src/query-error.ts';
import { cell, frameOf, shown } from './support.ts';

const CASES = join(import.meta.dirname, '../../../../../shared/cases');
const read = (...path: string[]) => JSON.parse(readFileSync(join(CASES, ...path), 'utf8'));
const near = (value: unknown) =>
  typeof value === 'number' ? expect.closeTo(value, 6) : cell(value);

describe.skipIf(!existsSync(CASES))('cases recorded from Superset, where they are at hand', () => {
  const { tables, cases } = existsSync(CASES)
    ? read('post-processing.json')
    : { tables: {}, cases: [] };
  for (const { name, table, post_processing, expect: expected } of cases) {
    it(`${name}`, async () => {
      const result = postProcess(
        frameOf(tables[table].columns, tables[table].rows),
        post_processing,
      );
      if (!expected) return expect(result).rejects.toThrow(QueryError);
      expect(shown(await result)).toEqual({
        names: expected.columns,
        rows: expected.rows.map((row: unknown[]) => row.map(near)),
      });
    }, 30_000);
  }

  it('accepts the steps that its clients send', () => {
    const steps = readdirSync(join(CASES, 'client-requests')).flatMap((file) => {
      const body = read('client-requests', file);
      return (body.request ?? body).queries[0].post_processing ?? [];
    });
    expect(steps.length).toBeGreaterThan(0);
    expect(() => checkSteps(steps)).not.toThrow();
  });
});
