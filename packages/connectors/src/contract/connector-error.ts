export type ConnectorErrorCode =
  | 'address_refused'
  | 'cancelled'
  /** Never tried again automatically, so that nobody is locked out. */
  | 'credentials_refused'
  | 'driver_missing'
  | 'invalid_configuration'
  | 'locked'
  | 'not_found'
  | 'permission_denied'
  | 'query_failed'
  | 'timeout'
  | 'tls_failed'
  | 'unreachable';

/** A failure whose message is fit to show to the person who filled in the form. */
export class ConnectorError extends Error {
  override readonly name = 'ConnectorError';
  readonly code: ConnectorErrorCode;
  /** The dotted path of the configuration field to mend, such as `auth.password`. */
  readonly field: string | undefined;

  constructor(code: ConnectorErrorCode, message: string, options: { field?: string } = {}) {
    super(message);
    this.code = code;
    this.field = options.field;
  }
}
