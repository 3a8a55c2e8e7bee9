import type { Connection } from '@porthole/protocol';
import { useRead } from '../api/use-api.ts';

export const SAMPLE_SLUG = 'sample';

export function isSample({ type, configuration }: Connection): boolean {
  return type === 'duckdb' && configuration.database === 'sample.duckdb';
}

/** Whether nothing but the sample is connected. Undefined until that is known. */
export function useIsNewUser(): boolean | undefined {
  const { data, error, isValidating } = useRead<Connection[]>('/v1/connection?page_size=2');
  if (isValidating) return undefined;
  return error ? false : data?.every(isSample);
}
