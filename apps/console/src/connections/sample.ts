import type { Connection } from '@porthole/protocol';

export function isSample({ type, configuration }: Connection): boolean {
  return type === 'duckdb' && configuration.database === 'sample.duckdb';
}
