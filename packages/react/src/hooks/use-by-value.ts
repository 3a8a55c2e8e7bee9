import { valueKey } from '@porthole/client';
import { useMemo } from 'react';

/** A copy of JSON-like data that keeps its identity until its contents change. */
export function useByValue<Value extends object>(value: Value): Value {
  const key = valueKey(value);
  return useMemo(() => JSON.parse(key) as Value, [key]);
}
