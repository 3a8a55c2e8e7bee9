import { ConnectorError, type ConnectorErrorCode } from '@porthole/connectors';
import type { ErrorResponse } from '@porthole/protocol';
import { QueryError } from '@porthole/query';
import type { Logger } from '../logger.ts';
import { StoreUnavailable } from '../store/store-errors.ts';
import { ApiError, type ErrorStatus } from './api-error.ts';
import type { AppContext } from './context.ts';

/** The warehouse's fault, not the request's. Every other code is a 400. */
const WAREHOUSE_STATUS: Partial<Record<ConnectorErrorCode, ErrorStatus>> = {
  unreachable: 502,
  timeout: 504,
  locked: 503,
};

export function toApiError(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error;
  if (error instanceof QueryError) return new ApiError(400, error.code, error.message);
  if (error instanceof ConnectorError) {
    const details = error.field === undefined ? undefined : { field: error.field };
    return new ApiError(WAREHOUSE_STATUS[error.code] ?? 400, error.code, error.message, {
      details,
    });
  }
  return undefined;
}

/** What a caller is told of any failure. A bug's own words could hold anything, so only the log gets them. */
export function explainToCaller(
  error: unknown,
  { logger, signal }: { logger: Logger; signal: AbortSignal },
  logFields: Record<string, unknown> = {},
): ApiError {
  const known = toApiError(error);
  if (known instanceof StoreUnavailable)
    logger.error({ reason: known.reason, ...logFields }, 'The metadata database failed');
  if (known) return known;
  // A caller that hung up is not a fault of ours.
  if (!signal.aborted) logger.error({ err: error, ...logFields }, 'Unexpected error');
  const message = "Something went wrong on the server. The server's log has the cause.";
  return new ApiError(500, 'internal', message);
}

export function errorResponse(error: unknown, c: AppContext, logger: Logger): Response {
  const { method, path, raw } = c.req;
  const logFields = { request_id: c.get('requestId'), method, path };
  const known = explainToCaller(error, { logger, signal: raw.signal }, logFields);
  c.set('errorCode', known.code);
  if (known.retryAfterSeconds !== undefined)
    c.header('Retry-After', String(known.retryAfterSeconds));
  if (known.status === 401) c.header('WWW-Authenticate', known.challenge ?? 'Bearer');
  const body: ErrorResponse = { message: known.message, code: known.code, details: known.details };
  return c.json(body, known.status);
}
