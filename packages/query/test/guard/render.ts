import type { CheckedSql } from '../../src/guard/index.ts';
import type { TablePart } from '../../src/guard/parts.ts';

export const GRAMMARS = [
  'postgresql',
  'duckdb',
  'mysql',
  'clickhouse',
  'snowflake',
  'trino',
] as const;

export const nameOf = ({ catalog, schema, name }: TablePart) =>
  [catalog, schema, name].filter(Boolean).join('.');

export function render({ parts }: CheckedSql, table = (part: TablePart) => `<${nameOf(part)}>`) {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part;
      if (part.kind === 'table') return table(part);
      return part.kind === 'column' ? `«${part.path.join('.')}»` : '?';
    })
    .join('');
}

export const tablesOf = ({ parts }: CheckedSql) =>
  parts.flatMap((part) => (typeof part !== 'string' && part.kind === 'table' ? nameOf(part) : []));
