import type { Role } from '@porthole/protocol';
import type { User } from '../common.ts';
import type { Call, Route } from '../server/api.ts';
import { RequestError } from '../server/request-error.ts';

const RANKS = ['guest', 'viewer', 'editor', 'admin'];

export function requireRole(user: User, role: Role | 'guest' = 'viewer'): void {
  const held = user.kind === 'guest' ? ['guest'] : user.roles;
  if (!held.some((one) => RANKS.indexOf(one) >= RANKS.indexOf(role)))
    throw new RequestError(`This needs the ${role} role.`, 403);
}

function match(pattern: string, path: string): Record<string, string> | undefined {
  const [wanted, given] = [pattern, path].map((text) => text.split('/').filter(Boolean));
  if (wanted!.length !== given!.length) return undefined;
  const params: Record<string, string> = {};
  for (const [index, part] of wanted!.entries()) {
    const value = decodeURIComponent(given![index]!);
    if (part.startsWith(':')) params[part.slice(1)] = value;
    else if (part !== value) return undefined;
  }
  return params;
}

/** Answers as the server does, except that an unexpected error is thrown for the test to show. */
export async function answer(
  routes: Iterable<Route>,
  request: Request,
  path: string,
  call: Call,
): Promise<Response> {
  try {
    for (const route of routes) {
      const params = route.method === request.method && match(route.path, path);
      if (!params) continue;
      requireRole(call.user, route.role);
      const value = await route.handle(request, { ...call, params });
      return value instanceof Response ? value : Response.json(value ?? null);
    }
    throw new RequestError(`There is no route ${request.method} ${path}.`, 404);
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    return Response.json({ message: error.message }, { status: error.status });
  }
}
