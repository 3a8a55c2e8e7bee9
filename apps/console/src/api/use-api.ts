import type { ListResponse, ReadResponse } from '@porthole/protocol';
import { useEffect, useState } from 'react';
import useSWR, { type SWRResponse } from 'swr';
import { request, withQuery } from './request.ts';

const PAGE_SIZE = 25;
const TYPING_PAUSE_MS = 200;

export function useRead<Result>(path: string | null): SWRResponse<Result, Error> {
  return useSWR(path, async (key: string) => (await request<ReadResponse<Result>>(key)).result);
}

export interface PagedList<Item> {
  data: ListResponse<Item> | undefined;
  error: Error | undefined;
  reload: () => void;
  search: string;
  setSearch: (text: string) => void;
  /** The search that `data` answers, which trails the typing. */
  searched: string;
  page: number;
  pageSize: number;
  setPage: (page: number) => void;
}

/** A list that the server searches and pages. */
export function usePagedList<Item>(
  path: string,
  filters: Record<string, unknown> = {},
): PagedList<Item> {
  const [search, setSearch] = useState('');
  const [asked, setAsked] = useState({ search: '', page: 0 });

  useEffect(() => {
    const text = search.trim();
    const timer = setTimeout(
      () => setAsked((old) => (old.search === text ? old : { search: text, page: 0 })),
      TYPING_PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [search]);

  const { data, error, mutate } = useSWR<ListResponse<Item> & { searched: string }, Error>(
    withQuery(path, { ...filters, ...asked, page_size: PAGE_SIZE }),
    async (key: string) => {
      const list = await request<ListResponse<Item>>(key);
      // The last item of the last page was deleted.
      if (list.result.length === 0 && asked.page > 0) {
        setAsked((old) => (old === asked ? { ...old, page: old.page - 1 } : old));
      }
      return { ...list, searched: asked.search };
    },
    { keepPreviousData: true },
  );

  return {
    data,
    error,
    reload: () => void mutate(),
    search,
    setSearch,
    searched: data?.searched ?? '',
    page: asked.page,
    pageSize: PAGE_SIZE,
    setPage: (page) => setAsked({ ...asked, page }),
  };
}

export interface Action<Args extends unknown[]> {
  run: (...args: Args) => void;
  pending: boolean;
  error: Error | undefined;
}

/** Tracks a write that the user started, and ignores a second start while it runs. */
export function useAction<Args extends unknown[]>(
  work: (...args: Args) => Promise<void>,
): Action<Args> {
  const [state, setState] = useState<{ pending: boolean; error?: Error }>({ pending: false });
  return {
    pending: state.pending,
    error: state.error,
    run(...args) {
      if (state.pending) return;
      setState({ pending: true });
      work(...args).then(
        () => setState({ pending: false }),
        (error: Error) => setState({ pending: false, error }),
      );
    },
  };
}
