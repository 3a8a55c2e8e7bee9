import { isFromOwnOrigin, isLoopbackHost, requestHost } from '../http/origins.ts';

const PROXY_HEADER =
  /^(forwarded|via|x-forwarded-.*|x-real-ip|x-client-ip|true-client-ip|cf-connecting-ip)$/;

/** Why local mode does not let this request in without a token, or undefined when it does. */
export function localModeObjection(request: Request): string | undefined {
  if (!isLoopbackHost(requestHost(request))) return 'its Host is not a loopback address';
  for (const name of request.headers.keys()) {
    if (PROXY_HEADER.test(name)) return 'it came through a proxy';
  }
  if (!isFromOwnOrigin(request)) return 'it came from a page on another origin';
  return undefined;
}
