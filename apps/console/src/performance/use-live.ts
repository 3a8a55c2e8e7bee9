import type { ReadResponse } from '@porthole/protocol';
import { useEffect, useReducer } from 'react';
import useSWR, { type SWRResponse } from 'swr';
import { request } from '../api/request.ts';

const REFRESH_MS = 2000;

/** Reads again and again while the page is visible. */
export function useLive<Result>(path: string): SWRResponse<Result, Error> {
  // Ages move on even when the answer stays the same.
  const [, redraw] = useReducer((times: number) => times + 1, 0);
  useEffect(() => {
    const timer = setInterval(redraw, REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  return useSWR(path, async (key: string) => (await request<ReadResponse<Result>>(key)).result, {
    refreshInterval: REFRESH_MS,
    dedupingInterval: 0,
  });
}
