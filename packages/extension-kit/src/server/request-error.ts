/** A refusal whose message is meant for the caller. Any other error goes only to the server's log. */
export class RequestError extends Error {
  override readonly name = 'RequestError';
  readonly status: 400 | 403 | 404 | 409;

  constructor(message: string, status: RequestError['status'] = 400) {
    super(message);
    this.status = status;
  }
}
