import type { ErrorResponse } from '@porthole/protocol';
import { PortholeError } from './porthole-error.ts';

function parseObject(text: string): object | undefined {
  try {
    const body: unknown = JSON.parse(text);
    return typeof body === 'object' && body !== null ? body : undefined;
  } catch {
    return undefined;
  }
}

/** The body of a good answer. Any other answer is thrown as a PortholeError. */
export function readAnswer(status: number, text: string, baseUrl: string): object {
  const body = parseObject(text);
  if (body && status < 300) return body;

  const { message, code, details }: Partial<ErrorResponse> = body ?? {};
  if (typeof message === 'string') {
    throw new PortholeError(message, { status, code: code ?? 'http_error', details });
  }
  const advice =
    status >= 500
      ? 'The server, or a proxy in front of it, may be down.'
      : 'Check that this is where the Porthole handler is mounted.';
  throw new PortholeError(
    `${baseUrl} answered with status ${status}, but not with Porthole's JSON. ${advice}`,
    { status, code: 'invalid_response' },
  );
}

/** Browsers hide whether the network or CORS was at fault, so name both where both can be. */
export function unreachable(baseUrl: string, cause: unknown): PortholeError {
  const page = typeof location === 'undefined' ? undefined : location.origin;
  const isCrossOrigin =
    page && /^(https?:)?\/\//.test(baseUrl) && !`${baseUrl}/`.startsWith(`${page}/`);
  const advice = isCrossOrigin
    ? `Check that the server is running, and that ${page} is among its allowed origins.`
    : 'Check your connection, and that the server is running.';
  return new PortholeError(`Could not reach ${baseUrl}. ${advice}`, {
    code: 'network_error',
    cause,
  });
}
