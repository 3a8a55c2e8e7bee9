import type { Frame } from '@porthole/query';
import { genericType } from '../datasets/discover-table.ts';
import type { QueryOutcome } from './run-query.ts';

/** An object's members without its braces, so that several can be joined into one. */
export function members(object: object): string {
  return JSON.stringify(object).slice(1, -1);
}

/** Row objects are written straight from the columns, and never built. */
function rowsJson({ columns, rowCount }: Frame): string {
  const keys = columns.map(
    ({ name }, index) => `${index === 0 ? '' : ','}${JSON.stringify(name)}:`,
  );
  const rows: string[] = [];
  for (let row = 0; row < rowCount; row += 1) {
    let text = '{';
    for (let index = 0; index < columns.length; index += 1) {
      text += `${keys[index]}${JSON.stringify(columns[index]?.values[row] ?? null)}`;
    }
    rows.push(`${text}}`);
  }
  return `[${rows.join(',')}]`;
}

/** The members of a result that depend on its rows alone, which is what the cache keeps. */
export function outcomeJson(outcome: QueryOutcome, { isBrief }: { isBrief: boolean }): string {
  const { frame, index, labelParts } = outcome;
  const indexAt = (row: number): unknown => {
    const levels = index.map(({ values }) => values[row]);
    return levels.length > 1 ? levels : levels.length === 1 ? levels[0] : row;
  };
  const brief = {
    colnames: frame.columns.map(({ name }) => name),
    coltypes: frame.columns.map(({ kind }) => genericType(kind)),
    rowcount: frame.rowCount,
    sql_rowcount: outcome.sqlRowCount,
    truncated: outcome.truncated,
  };
  const full = !isBrief && {
    indexnames: Array.from({ length: frame.rowCount }, (_, row) => indexAt(row)),
    label_map: Object.fromEntries(frame.columns.map(({ name }, at) => [name, labelParts[at]])),
  };
  return `"data":${rowsJson(frame)},${members({ ...brief, ...full })}`;
}
