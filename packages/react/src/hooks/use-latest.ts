import { useInsertionEffect, useRef } from 'react';

/** The newest value, for effects and handlers that should not restart when it changes. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  // The earliest kind of effect, so that children's effects already see the new value.
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
