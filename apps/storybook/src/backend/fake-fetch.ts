import type { PortholeProviderProps } from '@porthole/react';

export interface FakeRequest {
  /** Such as `GET /v1/connector`. */
  route: string;
  query: Record<string, string>;
  body: Record<string, unknown>;
}

/** Answers by route, such as `GET /v1/connector`: JSON, or a whole `Response`. `*` takes the rest. */
export type Routes = Record<string, (request: FakeRequest) => unknown>;

/** An answer that does not come, which holds a story in its loading state. */
export function never(): Promise<never> {
  return new Promise(() => {});
}

export function failure(status: number, message: string, field?: string): Response {
  return Response.json({ message, code: 'failed', details: { field } }, { status });
}

/** Stands in for the server, so that the stories need none. */
export function fakeFetch(routes: Routes): NonNullable<PortholeProviderProps['fetch']> {
  return async (address: string | URL, init?: RequestInit): Promise<Response> => {
    const url = new URL(address, location.href);
    const route = `${init?.method} ${url.pathname.replace('/api', '')}`;
    const answer: unknown = await (routes[route] ?? routes['*'])?.({
      route,
      query: Object.fromEntries(url.searchParams),
      body: JSON.parse((init?.body as string | undefined) ?? '{}') as FakeRequest['body'],
    });
    if (answer === undefined) return failure(404, `This story does not answer ${route}.`);
    return answer instanceof Response ? answer : Response.json(answer);
  };
}
