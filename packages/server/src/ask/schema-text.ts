import type { CatalogColumn, CatalogTable } from '@porthole/protocol';
import { isReservedWord, type Dialect } from '@porthole/query';

/** Cautious: SQL and JSON take more tokens than prose. */
export const CHARACTERS_PER_TOKEN = 3;

export interface ShownTable extends CatalogTable {
  /** Some values of each column that has opted in. */
  samples?: Map<string, unknown[]>;
}

const oneLine = (text: string, length = 200): string =>
  text.replace(/\s+/g, ' ').trim().slice(0, length);

/** A name as it must be written: bare only where the engine would read that as the same name. */
function spell(name: string, dialect: Dialect): string {
  const isBare = dialect.grammar === 'snowflake' ? /^[A-Z_][A-Z0-9_]*$/ : /^[a-z_][a-z0-9_]*$/;
  return isBare.test(name) && !isReservedWord(name) ? name : dialect.quoteIdentifier(name);
}

export function tableName({ schema, name }: CatalogTable, dialect: Dialect): string {
  return [schema, name].flatMap((part) => (part ? spell(part, dialect) : [])).join('.');
}

function columnText(
  column: CatalogColumn,
  samples: unknown[] | undefined,
  dialect: Dialect,
): string {
  const { name, type, description, is_key: isKey, references } = column;
  const saysMore =
    description && description.toLowerCase() !== name.toLowerCase().replaceAll('_', ' ');
  return [
    `${spell(name, dialect)} ${type.toLowerCase()}`,
    isKey && 'PK',
    references && `-> ${references}`,
    saysMore && `/* ${oneLine(description)} */`,
    samples?.length &&
      `e.g. ${samples.map((value) => oneLine(JSON.stringify(value), 60)).join(' ')}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function tableText(table: ShownTable, dialect: Dialect): string {
  const columns = table.columns.map((column) =>
    columnText(column, table.samples?.get(column.name), dialect),
  );
  const metrics = (table.metrics ?? []).filter(({ expression }) => expression !== 'COUNT(*)');
  return [
    `${tableName(table, dialect)}(${columns.join(', ')})${table.description ? ` -- ${oneLine(table.description)}` : ''}`,
    ...metrics.map(
      ({ name, expression, description }) =>
        `  metric ${name} = ${oneLine(expression, 1000)}${description ? ` -- ${oneLine(description)}` : ''}`,
    ),
  ].join('\n');
}

/** As many whole lines as fit, and a count of the rest. A first line that is too long is cut. */
export function fitted(lines: string[], tokens: number): string {
  let room = tokens * CHARACTERS_PER_TOKEN - 60;
  const kept = lines.filter((line) => (room -= line.length + 1) >= 0);
  if (kept.length === lines.length) return lines.join('\n');
  if (kept.length === 0)
    kept.push(
      `${lines[0]?.slice(0, tokens * CHARACTERS_PER_TOKEN - 100)} … further columns left out`,
    );
  return kept.length < lines.length
    ? `${kept.join('\n')}\n… and ${lines.length - kept.length} more tables, left out`
    : kept.join('\n');
}

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .match(/[\p{L}\d]{3,}/gu)
    ?.map((word) => word.replace(/s$/, '')) ?? [];

/** One line for each table. If even that is too long, those that share most words with the question come first. */
export function tableIndex(
  tables: CatalogTable[],
  dialect: Dialect,
  question: string,
  tokens: number,
): string {
  const lineOf = (table: CatalogTable): string =>
    `${tableName(table, dialect)}${table.description ? ` -- ${oneLine(table.description, 80)}` : ''}`;
  const whole = tables.map(lineOf).join('\n');
  if (whole.length <= tokens * CHARACTERS_PER_TOKEN) return whole;
  const asked = new Set(wordsOf(question));
  const shared = (text: string): number => wordsOf(text).filter((word) => asked.has(word)).length;
  const scored = tables.map((table) => ({
    table,
    score:
      3 * shared(table.name) +
      shared(`${table.description ?? ''} ${table.columns.map(({ name }) => name).join(' ')}`),
  }));
  return fitted(
    scored.sort((a, b) => b.score - a.score).map(({ table }) => lineOf(table)),
    tokens,
  );
}
