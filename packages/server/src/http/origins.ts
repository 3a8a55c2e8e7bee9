const LOOPBACK_HOST = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

/** Takes a `Host` header, or a URL's host. */
export function isLoopbackHost(host: string): boolean {
  return LOOPBACK_HOST.test(host);
}

function hostOf(origin: string): string | undefined {
  return URL.parse(origin)?.host || undefined;
}

export function isLoopbackOrigin(origin: string): boolean {
  return isLoopbackHost(hostOf(origin) ?? '');
}

export function requestHost(request: Request): string {
  return request.headers.get('host') ?? new URL(request.url).host;
}

/** True for our own pages, and for callers that are not browsers. */
export function isFromOwnOrigin(request: Request): boolean {
  const site = request.headers.get('sec-fetch-site');
  if (site !== null && site !== 'same-origin' && site !== 'none') return false;
  const origin = request.headers.get('origin');
  if (origin === null) return true;
  const host = hostOf(origin);
  return host === requestHost(request) || host === request.headers.get('x-forwarded-host');
}
