import { exactNumber } from '@porthole/query';
import type { ResultColumn } from '../http/http-session.ts';
import { epochOf, finiteOrNull } from '../shared/read-values.ts';

export function columnOf(name: string, type: string): ResultColumn {
  const base = type.replace(/^(Nullable\(|LowCardinality\(|SimpleAggregateFunction\(\w+, )+/, '');
  const column = { name, type };
  if (/^(U?Int\d|Decimal)/.test(base)) {
    return { ...column, kind: 'number', read: (value) => exactNumber(String(value)) };
  }
  if (/^B?Float/.test(base)) {
    return { ...column, kind: 'number', read: (value) => finiteOrNull(Number(value)) };
  }
  if (base.startsWith('Date')) {
    return { ...column, kind: 'temporal', read: (value) => epochOf(String(value)) };
  }
  if (base.startsWith('Bool')) return { ...column, kind: 'boolean', read: Boolean };
  const read = (value: unknown): unknown =>
    typeof value === 'number' || typeof value === 'boolean' ? String(value) : value;
  return { ...column, kind: 'string', read };
}
