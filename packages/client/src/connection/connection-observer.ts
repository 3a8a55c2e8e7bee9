import type { Connection, ConnectorSummary, FormValues } from '@porthole/protocol';
import { Observer } from '../observer/observer.ts';
import { toPortholeError, type PortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';
import {
  listConnectors,
  readConnection,
  saveConnection,
  testConnection,
  type SchemaTarget,
} from './connection-calls.ts';
import { NO_ERRORS, placeErrors, type PlacedErrors } from './place-errors.ts';

/** The latest test or save. An edit puts it back to `idle`. */
export type ConnectionActivity =
  | { status: 'idle' | 'testing' | 'saving' | 'saved' }
  | { status: 'tested'; durationMs: number }
  | { status: 'test-failed' | 'save-failed'; error: PortholeError };

export interface ConnectionState extends PlacedErrors {
  /** Of loading the connector types and the saved connection. */
  status: 'loading' | 'ready' | 'error';
  error: PortholeError | undefined;
  connectors: ConnectorSummary[];
  /** The connection being edited, or the one just created. */
  connection: Connection | undefined;
  type: string | undefined;
  name: string;
  activity: ConnectionActivity;
}

const IDLE: ConnectionActivity = { status: 'idle' };

/** All of a connection form but the configuration's fields, which a dynamic form holds. */
export class ConnectionObserver extends Observer<ConnectionState> {
  readonly #transport: Transport;
  readonly #target: SchemaTarget;
  #editedWhileSaving = false;

  constructor(transport: Transport, target: SchemaTarget) {
    super({
      ...NO_ERRORS,
      status: 'loading',
      error: undefined,
      connectors: [],
      connection: undefined,
      type: undefined,
      name: '',
      activity: IDLE,
    });
    this.#transport = transport;
    this.#target = target;
  }

  readonly load = async (): Promise<void> => {
    const { connectionId } = this.#target;
    const signal = this.begin();
    this.update({ status: 'loading', error: undefined });
    try {
      const [connectors, connection] = await Promise.all([
        listConnectors(this.#transport, signal),
        connectionId === undefined
          ? undefined
          : readConnection(this.#transport, connectionId, signal),
      ]);
      if (signal.aborted) return;
      const only = connectors.length === 1 ? connectors[0]?.type : undefined;
      const type = connection?.type ?? this.#target.type ?? only;
      this.update({ status: 'ready', connectors, connection, type, name: connection?.name ?? '' });
    } catch (error) {
      if (!signal.aborted) this.update({ status: 'error', error: toPortholeError(error) });
    }
  };

  /** Undefined goes back to the choice. A saved connection keeps its type. */
  readonly setType = (type: string | undefined): void => {
    const { status, connection, activity } = this.snapshot();
    if (status !== 'ready' || connection || activity.status === 'saving') return;
    this.cancel();
    this.update({ ...NO_ERRORS, type, activity: IDLE });
  };

  readonly setName = (name: string): void => {
    const { activity } = this.snapshot();
    this.#editedWhileSaving = true;
    const isStale = activity.status === 'saved' || activity.status === 'save-failed';
    this.update({ name, nameError: undefined, activity: isStale ? IDLE : activity });
  };

  /** What a test or save said about the former configuration no longer holds. */
  readonly configurationChanged = (): void => {
    const { status } = this.snapshot().activity;
    this.#editedWhileSaving = true;
    if (status === 'idle' || status === 'saving') return;
    this.cancel();
    this.update({ errors: NO_ERRORS.errors, activity: IDLE });
  };

  async test(configuration: FormValues): Promise<boolean> {
    const { type, connection, activity } = this.snapshot();
    if (type === undefined || activity.status === 'saving') return false;
    const signal = this.begin();
    this.update({ errors: NO_ERRORS.errors, activity: { status: 'testing' } });
    try {
      const body = { type, configuration, connection_id: connection?.id };
      const { duration_ms: durationMs } = await testConnection(this.#transport, body, signal);
      if (!signal.aborted) this.update({ activity: { status: 'tested', durationMs } });
      return !signal.aborted;
    } catch (error) {
      if (!signal.aborted) this.#fail('test-failed', error);
      return false;
    }
  }

  /** Never aborted: the server may have stored it already, and a second try would add a twin. */
  async save(configuration: FormValues, fallbackName: string): Promise<Connection | undefined> {
    const { type, name, connection: stored, activity } = this.snapshot();
    if (type === undefined || activity.status === 'saving') return undefined;
    this.cancel();
    this.#editedWhileSaving = false;
    this.update({ ...NO_ERRORS, activity: { status: 'saving' } });
    try {
      const body = { type, configuration, name: name.trim() || fallbackName };
      const connection = await saveConnection(this.#transport, stored?.id, body);
      if (this.#editedWhileSaving) this.update({ connection, activity: IDLE });
      else this.update({ connection, name: connection.name, activity: { status: 'saved' } });
      return connection;
    } catch (error) {
      this.#fail('save-failed', error);
      return undefined;
    }
  }

  #fail(status: 'test-failed' | 'save-failed', cause: unknown): void {
    const error = toPortholeError(cause);
    this.update({ ...placeErrors(error), activity: { status, error } });
  }
}
