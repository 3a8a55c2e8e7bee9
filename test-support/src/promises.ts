import { existsSync, readFileSync, writeFileSync } from 'node:fs';

export interface Departures {
  /** Recorded, and gone or changed: a program that uses one may break. */
  broken: string[];
  /** New, and promised for good once they are recorded. */
  unrecorded: string[];
}

/** Compares lines with their record. `PORTHOLE_TEST_RECORD=1` adds to the record, and never takes from it. */
export function departuresFrom(record: URL, lines: string[]): Departures {
  const promised = new Set(
    existsSync(record) ? readFileSync(record, 'utf8').split('\n').filter(Boolean) : [],
  );
  const current = new Set(lines);
  if (process.env.PORTHOLE_TEST_RECORD) {
    for (const line of current) promised.add(line);
    writeFileSync(record, `${[...promised].sort().join('\n')}\n`);
  }
  return {
    broken: [...promised].filter((line) => !current.has(line)),
    unrecorded: [...current].filter((line) => !promised.has(line)),
  };
}
