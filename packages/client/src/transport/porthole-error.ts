import type { ErrorDetails } from '@porthole/protocol';

interface PortholeErrorInit {
  code: string;
  status?: number;
  details?: ErrorDetails | undefined;
  cause?: unknown;
}

/** Every failure that a widget reports. */
export class PortholeError extends Error {
  override readonly name: string = 'PortholeError';
  /** The HTTP status, or 0 when there was no answer. */
  readonly status: number;
  /** The server's code, or one of those that docs/embedding.md lists for the browser. */
  readonly code: string;
  readonly details: ErrorDetails | undefined;

  constructor(message: string, { code, status = 0, details, cause }: PortholeErrorInit) {
    super(message, { cause });
    this.status = status;
    this.code = code;
    this.details = details;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toPortholeError(error: unknown, code = 'unexpected_error'): PortholeError {
  if (error instanceof PortholeError) return error;
  return new PortholeError(messageOf(error), { code, cause: error });
}
