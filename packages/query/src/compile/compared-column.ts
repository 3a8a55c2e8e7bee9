import type { ColumnPart, Part } from '../guard/index.ts';

const OPERAND_START = /(?:^|[(,]|\b(?:AND|OR|NOT|WHEN))\s*$/i;
const COLUMN_THEN_VALUE =
  /^\s*(?:[<>=!]+\s*|(?:NOT\s+)?(?:IN\s*\([^()]*|BETWEEN\s+(?:\S+\s+AND\s+)?))$/i;
const VALUE_THEN_COLUMN = /^\s*[<>=!]+\s*$/;

const isColumn = (part: Part | undefined): part is ColumnPart =>
  typeof part === 'object' && part.kind === 'column';
const textOf = (parts: Part[]): string =>
  parts.map((part) => (typeof part === 'string' ? part : '?')).join('');

/** The column that the value at this position is directly compared with, if there is one. */
export function comparedColumn(parts: Part[], at: number): ColumnPart | undefined {
  const startsOperand = (index: number): boolean =>
    OPERAND_START.test(textOf(parts.slice(Math.max(0, index - 1), index)));
  const before = parts.findLastIndex((part, index) => index < at && isColumn(part));
  const left = parts[before];
  if (isColumn(left) && startsOperand(before))
    if (COLUMN_THEN_VALUE.test(textOf(parts.slice(before + 1, at)))) return left;
  const right = parts[at + 2];
  const leads = startsOperand(at) && VALUE_THEN_COLUMN.test(textOf(parts.slice(at + 1, at + 2)));
  return leads && isColumn(right) ? right : undefined;
}
