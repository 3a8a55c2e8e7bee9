import { exactNumber, instantOf } from '@porthole/query';
import type { ResultColumn } from '../http/http-session.ts';
import { epochOf, finiteOrNull } from '../shared/read-values.ts';

/** A zoned timestamp ends in an offset or in a zone's name. */
function readTime(value: unknown): number | null {
  const [, clock, zone] = /^(.*) ([A-Za-z][\w/+-]*)$/.exec(String(value)) ?? [];
  const time = epochOf(clock ?? String(value));
  return time === null || !zone ? time : instantOf(time, zone);
}

export function columnOf({ name, type }: { name: string; type: string }): ResultColumn {
  const column = { name, type };
  if (/^(tinyint|smallint|integer|bigint|decimal)/.test(type)) {
    return { ...column, kind: 'number', read: (value) => exactNumber(String(value)) };
  }
  if (/^(real|double)/.test(type)) {
    return { ...column, kind: 'number', read: (value) => finiteOrNull(Number(value)) };
  }
  if (/^(date|timestamp)/.test(type)) return { ...column, kind: 'temporal', read: readTime };
  return { ...column, kind: type === 'boolean' ? 'boolean' : 'string', read: (value) => value };
}

/** A bigint comes as a JSON number, which a double would round. */
export function parseExactly(json: string): unknown {
  if (!/\d{16}/.test(json)) return JSON.parse(json);
  return JSON.parse(json, (_key, value: unknown, context?: { source?: string }) =>
    typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER
      ? context?.source
      : value,
  );
}
