import type { ErrorDetails, FieldIssue } from '@porthole/protocol';

export type ErrorStatus =
  | 400
  | 401
  | 403
  | 404
  | 405
  | 409
  | 413
  | 415
  | 422
  | 429
  | 500
  | 502
  | 503
  | 504;

/** A refusal whose message is meant for the caller. Any other error is a bug, and a 500. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly status: ErrorStatus;
  readonly code: string;
  readonly details: ErrorDetails | undefined;
  readonly retryAfterSeconds: number | undefined;
  /** For `WWW-Authenticate`. */
  readonly challenge: string | undefined;

  constructor(
    status: ErrorStatus,
    code: string,
    message: string,
    extra: { details?: ErrorDetails; retryAfterSeconds?: number; challenge?: string } = {},
  ) {
    super(message);
    this.status = status;
    this.code = code;
    this.challenge = extra.challenge;
    this.details = extra.details;
    this.retryAfterSeconds = extra.retryAfterSeconds;
  }
}

export function badRequest(message: string, details?: ErrorDetails): ApiError {
  return new ApiError(400, 'invalid_request', message, { details });
}

/** Names the first few faults in the message, and all of them in the details. */
export function invalidFields(errors: FieldIssue[]): ApiError {
  const faults = errors
    .slice(0, 3)
    .map(({ loc, msg }) => (loc.length ? `${loc.join('.')}: ${msg}` : msg));
  return badRequest(`Request is incorrect: ${faults.join('; ')}`, { errors: errors.slice(0, 50) });
}

export function unauthorized(message: string): ApiError {
  return new ApiError(401, 'unauthorized', message);
}

export function forbidden(message: string): ApiError {
  return new ApiError(403, 'forbidden', message);
}

/** Also the answer for another tenant's object, so that ids reveal nothing. */
export function notFound(what: string): ApiError {
  return new ApiError(404, 'not_found', `${what} was not found.`);
}

export function inUse(what: string, usedBy: NonNullable<ErrorDetails['used_by']>): ApiError {
  const names = usedBy.slice(0, 5).map(({ type, name }) => `${type} "${name}"`);
  const more = usedBy.length > names.length ? ', and more' : '';
  return new ApiError(409, 'in_use', `${what} is used by ${names.join(', ')}${more}.`, {
    details: { used_by: usedBy },
  });
}
