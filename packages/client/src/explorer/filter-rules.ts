import type { Dataset, FilterOperator, FilterValue, QueryFilter } from '@porthole/protocol';
import { datasetColumn, kindOfColumn, type ColumnKind } from './members.ts';

/** The server's words for the two values that a form would take for no answer. */
export const NULL_VALUE = '<NULL>';
export const EMPTY_VALUE = '<empty string>';

interface Condition {
  op: FilterOperator;
  input?: 'list' | 'text' | 'number' | 'date';
  /** What stands before and after the text in a pattern. */
  around?: [string, string];
}

const conditions = {
  in: { op: 'IN', input: 'list' },
  notIn: { op: 'NOT IN', input: 'list' },
  contains: { op: 'ILIKE', input: 'text', around: ['%', '%'] },
  lacks: { op: 'NOT ILIKE', input: 'text', around: ['%', '%'] },
  starts: { op: 'ILIKE', input: 'text', around: ['', '%'] },
  ends: { op: 'ILIKE', input: 'text', around: ['%', ''] },
  atLeast: { op: '>=', input: 'number' },
  atMost: { op: '<=', input: 'number' },
  above: { op: '>', input: 'number' },
  below: { op: '<', input: 'number' },
  equals: { op: '==', input: 'number' },
  differs: { op: '!=', input: 'number' },
  since: { op: '>=', input: 'date' },
  before: { op: '<', input: 'date' },
  true: { op: 'IS TRUE' },
  false: { op: 'IS FALSE' },
  null: { op: 'IS NULL' },
  notNull: { op: 'IS NOT NULL' },
} satisfies Record<string, Condition>;
export type ConditionName = keyof typeof conditions;
export const CONDITIONS: Record<ConditionName, Condition> = conditions;

export const CONDITIONS_BY_KIND: Record<ColumnKind, ConditionName[]> = {
  text: ['in', 'notIn', 'contains', 'lacks', 'starts', 'ends', 'null', 'notNull'],
  number: [
    'atLeast',
    'atMost',
    'above',
    'below',
    'equals',
    'differs',
    'in',
    'notIn',
    'null',
    'notNull',
  ],
  time: ['since', 'before', 'null', 'notNull'],
  boolean: ['true', 'false', 'null', 'notNull'],
};

/** A filter as its form holds it, finished or not. */
export interface FilterRule {
  column?: string | undefined;
  condition?: ConditionName | undefined;
  value?: FilterValue | FilterValue[] | undefined;
}

export function toListed(value: FilterValue): FilterValue {
  return value === '' ? EMPTY_VALUE : (value ?? NULL_VALUE);
}

/** Undefined until the rule is complete. */
export function toFilter({ column: col, condition, value }: FilterRule): QueryFilter | undefined {
  if (!col || !condition) return undefined;
  const { op, input, around } = CONDITIONS[condition];
  if (!input) return { col, op };
  if (value == null || value === '' || (Array.isArray(value) && value.length === 0))
    return undefined;
  return {
    col,
    op,
    val: around ? around.join(String(value).replaceAll(/[\\%_]/g, '\\$&')) : value,
  };
}

/** Undefined for a filter that the form could not give back unchanged in meaning. */
export function toRule(
  { col, op, val, grain }: QueryFilter,
  dataset: Dataset,
): FilterRule | undefined {
  const column = typeof col === 'string' && !grain && datasetColumn(dataset, col);
  if (!column) return undefined;
  const kind = kindOfColumn(column);
  const asList = kind === 'text' && ({ '==': 'IN', '!=': 'NOT IN' } as Record<string, string>)[op];
  for (const condition of CONDITIONS_BY_KIND[kind]) {
    const { op: own, input, around } = CONDITIONS[condition];
    if (own !== (asList || op)) continue;
    const rule = { column: column.column_name, condition };
    if (!input) return rule;
    if (input === 'list') return { ...rule, value: [val ?? null].flat().map(toListed) };
    if (input === 'number' && typeof val === 'number') return { ...rule, value: val };
    if (typeof val !== 'string') continue;
    if (input === 'date' && /^\d{4}-\d\d-\d\d$/.test(val)) return { ...rule, value: val };
    if (!around) continue;
    const value = val
      .slice(around[0].length, val.length - around[1].length)
      .replaceAll(/\\(.)/g, '$1');
    if (toFilter({ ...rule, value })?.val === val) return { ...rule, value };
  }
  return undefined;
}
