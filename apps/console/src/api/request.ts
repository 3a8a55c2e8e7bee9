import type { ErrorDetails, ErrorResponse, ListResponse } from '@porthole/protocol';

export const API_URL = '/api';

/** Tells the session gate whenever the API asks for a sign-in. */
export const signedOut: EventTarget = new EventTarget();

export class ApiError extends Error {
  readonly status: number;
  readonly details: ErrorDetails | undefined;

  constructor(status: number, { message, details }: Partial<ErrorResponse>) {
    super(message ?? `The server answered with status ${status}.`);
    this.status = status;
    this.details = details;
  }
}

/** `fetch` for the console and its widgets alike. */
export const fetchInSession: typeof fetch = async (input, init) => {
  const response = await fetch(input, init);
  if (response.status === 401) signedOut.dispatchEvent(new Event('change'));
  return response;
};

export async function request<Answer>(
  path: string,
  method: 'GET' | 'POST' | 'PUT' | 'DELETE' = 'GET',
  body?: unknown,
): Promise<Answer> {
  const json = { headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const init = { method, ...(body === undefined || body instanceof FormData ? { body } : json) };
  const response = await fetchInSession(API_URL + path, init).catch((cause: unknown) => {
    throw new Error('Cannot reach the Porthole server. Is it still running?', { cause });
  });
  if (!response.ok) throw new ApiError(response.status, await response.json().catch(() => ({})));
  return (await response.json()) as Answer;
}

/** Adds the values that are set to a path's query string. */
export function withQuery(path: string, values: Record<string, unknown>): string {
  const entries = Object.entries(values).filter(([, value]) => value != null && value !== '');
  const query = new URLSearchParams(entries.map(([key, value]) => [key, String(value)]));
  return query.size > 0 ? `${path}?${query}` : path;
}

/** Reads every page of a list. */
export async function listAll<Item>(
  path: string,
  filters: Record<string, unknown>,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let page = 0; ; page++) {
    const { count, result } = await request<ListResponse<Item>>(
      withQuery(path, { ...filters, page }),
    );
    items.push(...result);
    if (result.length === 0 || items.length >= count) return items;
  }
}
