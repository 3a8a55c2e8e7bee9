import { Hono } from 'hono';
import type { ErrorResponse } from '@porthole/protocol';
import type { AppEnv } from '../http/context.ts';
import { responseHeaders } from '../http/response-headers.ts';
import type { Settings } from '../options.ts';
import { StoreUnavailable } from '../store/store-errors.ts';

/** Answers for a server whose services could not be opened. The cause may name files and hosts, so only the log has it. */
export function unopenedApp(settings: Settings, failure: unknown): Hono<AppEnv> {
  const cause = (failure as Error | undefined)?.cause;
  const body: ErrorResponse =
    cause instanceof StoreUnavailable
      ? { message: cause.message, code: cause.code }
      : {
          message: "The server has not been able to start. The server's log has the cause.",
          code: 'not_started',
        };
  return new Hono<AppEnv>({ strict: false })
    .basePath(settings.basePath || '/')
    .use(responseHeaders(settings))
    .get('/health', (c) => c.json({ status: 'ok' }))
    .get('/health/ready', (c) => c.json({ status: 'unavailable', metadata: 'unavailable' }, 503))
    .all('*', (c) => c.json(body, 503, { 'Retry-After': '2' }));
}
