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

export function errorResponse(error: unknown, c: AppContext, logger: Logger): Response {
  const known = toApiError(error);
  c.set('errorCode', known?.code ?? 'internal');
  if (!known) {
    // A caller that hung up is not a fault of ours.
    if (!c.req.raw.signal.aborted) {
      logger.error(
        { err: error, request_id: c.get('requestId'), method: c.req.method, path: c.req.path },
        'Unexpected error',
      );
    }
    const message = "Something went wrong on the server. The server's log has the cause.";
    return c.json({ message, code: 'internal' } satisfies ErrorResponse, 500);
  }
  if (known instanceof StoreUnavailable)
    logger.error(
      { reason: known.reason, request_id: c.get('requestId') },
      'The metadata database failed',
    );
  if (known.retryAfterSeconds !== undefined)
    c.header('Retry-After', String(known.retryAfterSeconds));
  if (known.status === 401) c.header('WWW-Authenticate', known.challenge ?? 'Bearer');
  const body: ErrorResponse = { message: known.message, code: known.code, details: known.details };
  return c.json(body, known.status);
}
