import { ApiError } from '../http/api-error.ts';

const SQLITE = { busy: 5, locked: 6, readOnly: 8, inputOutput: 10, full: 13, cannotOpen: 14 };

/** The metadata database's own trouble, which is no fault of the request. Its message is for the log. */
export class StoreUnavailable extends ApiError {
  readonly reason: string;
  /** Its server is down or busy, as opposed to refusing the password, say. */
  readonly isAway: boolean;

  constructor(reason: string, { isFull, isAway = false }: { isFull: boolean; isAway?: boolean }) {
    const message = isFull
      ? "The server's storage is full, so nothing can be saved for now."
      : "The server's metadata database is not answering. Try again shortly.";
    super(503, isFull ? 'storage_full' : 'metadata_unavailable', message, { retryAfterSeconds: 2 });
    this.reason = reason;
    this.isAway = isAway;
  }
}

export function explainSqliteError(error: unknown): unknown {
  const { errcode = 0, message } = error as { errcode?: number; message: string };
  const primary = errcode % 256;
  return Object.values(SQLITE).includes(primary)
    ? new StoreUnavailable(message, { isFull: primary === SQLITE.full })
    : error;
}

/** Lost connections, deadlocks, exhausted resources and shutdowns. A socket's own error has no severity. */
export function explainPostgresError(error: unknown): unknown {
  const {
    severity,
    code = '',
    message,
  } = error as { severity?: string; code?: string; message: string };
  const isTrouble = !severity || severity !== 'ERROR' || /^(08|25006|40|53|57|58)/.test(code);
  const isAway = severity ? /^(08|53|57)/.test(code) : !/SSL|TLS|SASL|certificate/.test(message);
  return isTrouble
    ? new StoreUnavailable(message || code, { isFull: code === '53100', isAway })
    : error;
}
