import { ConnectorError, withoutSecrets, type Session } from '@porthole/connectors';
import { withDeadline } from '../limits/deadline.ts';
import type { Services } from '../services.ts';
import { SessionPools, type Caller } from './session-pools.ts';
import type { WarehouseTarget } from './target.ts';

export type { Caller };

type Needs = Pick<Services, 'settings' | 'keyring' | 'signIn'>;

/** Lends pooled sessions of stored connections. */
export class Warehouses {
  readonly #services: Needs;
  readonly #pools: SessionPools;

  constructor(services: Needs) {
    this.#services = services;
    this.#pools = new SessionPools(services.settings.pool);
  }

  /** Runs `work` on a session of its own. Its signal aborts at the query timeout, or when the caller leaves. */
  async use<Result>(
    target: WarehouseTarget,
    caller: Caller,
    work: (session: Session, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const { keyring, signIn, settings } = this.#services;
    const { connectionId, connectionVersion, configuration } = target;
    const key = keyring.hash([connectionId, connectionVersion, configuration]);
    const lease = await this.#pools.acquire(
      { key, connectionId, connect: () => signIn.connect(target) },
      caller,
    );

    const seconds = settings.queryTimeoutSeconds;
    const error = (): Error =>
      new ConnectorError(
        'timeout',
        `The query took more than ${seconds} seconds, and was cancelled.`,
      );
    let workSignal: AbortSignal | undefined;
    try {
      return await withDeadline({ ms: seconds * 1000, error, outer: caller.signal }, (signal) => {
        workSignal = signal;
        return work(lease.session, signal);
      });
    } catch (failure) {
      throw withoutSecrets(failure, target.connector, configuration);
    } finally {
      // A cancellation still on its way could hit the session's next query.
      lease.release(!workSignal?.aborted);
    }
  }

  /** Closes the sessions of a connection that changed or was deleted. */
  retire(connectionId: number): void {
    this.#pools.retire(connectionId);
  }

  close(): Promise<void> {
    return this.#pools.close();
  }
}
