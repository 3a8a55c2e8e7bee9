/** A query that cannot be answered as asked. The message says why, to the one who asked. */
export class QueryError extends Error {
  override readonly name = 'QueryError';
  readonly code: string;

  constructor(message: string, code = 'invalid_query') {
    super(message);
    this.code = code;
  }
}
