import type { Route } from '@porthole/extension-kit/server';
import { requireRole } from '../access/permissions.ts';
import { notFound } from '../http/api-error.ts';
import type { AppContext } from '../http/context.ts';
import { readBytes } from '../http/read-request.ts';
import type { Services } from '../services.ts';
import { callExtension } from './call.ts';

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

function paramsOf({ path }: Route, asked: string[]): Record<string, string> | undefined {
  const own = segmentsOf(path);
  if (
    own.length !== asked.length ||
    own.some((part, at) => !part.startsWith(':') && part !== asked[at])
  )
    return undefined;
  try {
    return Object.fromEntries(
      own.flatMap((part, at) =>
        part.startsWith(':') ? [[part.slice(1), decodeURIComponent(asked[at] as string)]] : [],
      ),
    );
  } catch {
    return undefined;
  }
}

/** Answers under an extension's own prefix. */
export async function answerOwnRoute(
  c: AppContext,
  services: Services,
  id: string,
): Promise<Response> {
  const { method, url, headers, signal } = c.req.raw;
  const prefix = segmentsOf(`${services.settings.basePath}/v1/extensions/publisher/name/api`);
  const asked = segmentsOf(new URL(url).pathname).slice(prefix.length);
  const routes = services.extensions.require(id).running?.routes ?? [];
  const route = routes.find((one) => one.method === method && paramsOf(one, asked));
  if (!route) throw notFound(`The route ${method} ${c.req.path}`);
  const principal = c.get('principal');
  const { role = 'viewer' } = route;
  if (role !== 'guest') requireRole(principal, role, 'use this route');

  const request = new Request(url, {
    method,
    headers,
    body: method === 'GET' ? null : await readBytes(c),
  });
  // It acts through `call`, so it has no need of the caller's credentials.
  for (const name of ['authorization', 'cookie', 'x-guesttoken']) request.headers.delete(name);
  return callExtension(id, { services, principal, signal }, async (call) => {
    const answer = await route.handle(request, { ...call, params: paramsOf(route, asked) ?? {} });
    // Copied, since the headers of a fetched response cannot be added to.
    return answer instanceof Response
      ? new Response(answer.body, { status: answer.status, headers: new Headers(answer.headers) })
      : Response.json(answer ?? null);
  });
}
