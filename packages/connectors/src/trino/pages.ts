import { setTimeout as sleep } from 'node:timers/promises';
import { ConnectorError } from '../contract/connector-error.ts';
import { readText, type HttpLink, type HttpRequest } from '../http/http-link.ts';
import { parseExactly } from './types.ts';

export interface Page {
  id?: string;
  nextUri?: string;
  columns?: { name: string; type: string }[];
  data?: unknown[][];
  error?: { message: string; errorName: string };
  startedTransaction?: string;
}

const MAX_PAGE_CHARACTERS = 200_000_000;
const BUSY_STATUSES = [429, 502, 503, 504];
const BUSY_RETRIES = 5;

/** Only the path is taken, so that credentials go to the configured server alone. */
export function nextPath({ nextUri }: Page): string | undefined {
  const url = nextUri ? new URL(nextUri) : undefined;
  return url && url.pathname + url.search;
}

export async function fetchPage(
  link: HttpLink,
  request: HttpRequest,
  signal: AbortSignal,
): Promise<Page> {
  for (let attempt = 0; ; attempt += 1) {
    const response = await link.send(request, signal);
    const text = await readText(response, MAX_PAGE_CHARACTERS);
    const status = response.statusCode ?? 0;
    if (status === 401) {
      const message = request.headers?.authorization
        ? 'The username or password is wrong.'
        : 'The server asks for a password.';
      throw new ConnectorError('credentials_refused', message, { field: 'auth.password' });
    }
    if (status === 200) {
      const page = parseExactly(text) as Page;
      page.startedTransaction = response.headersDistinct['x-trino-started-transaction-id']?.[0];
      if (page.id) return page;
    }
    if (!BUSY_STATUSES.includes(status) || attempt === BUSY_RETRIES) {
      const message = `The server answered HTTP ${status}, with no Trino result. Give the coordinator's own address.`;
      throw new ConnectorError(status === 403 ? 'permission_denied' : 'unreachable', message, {
        field: 'host',
      });
    }
    await sleep(50 * 2 ** attempt, undefined, { signal });
  }
}
