import { withoutSecrets, type Session } from '@porthole/connectors';
import type { Frame, Statement } from '@porthole/query';
import { withDeadline } from '../limits/deadline.ts';
import type { Services } from '../services.ts';
import { SessionPools, type Caller, type Lease, type PoolLoad } from './session-pools.ts';
import { queryTimeout, streamBatches } from './stream-batches.ts';
import type { WarehouseTarget } from './target.ts';

export type { Caller };

type Needs = Pick<Services, 'settings' | 'keyring' | 'signIn' | 'metrics'>;

/** Lends pooled sessions of stored connections. */
export class Warehouses {
  readonly #services: Needs;
  readonly #pools: SessionPools;
  readonly #keys = new WeakMap<WarehouseTarget, string>();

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
    const lease = await this.#acquire(target, caller);
    const seconds = this.#services.settings.queryTimeoutSeconds;
    const error = (): Error => queryTimeout(seconds);
    let workSignal: AbortSignal | undefined;
    try {
      return await withDeadline({ ms: seconds * 1000, error, outer: caller.signal }, (signal) => {
        workSignal = signal;
        return work(lease.session, signal);
      });
    } catch (failure) {
      throw withoutSecrets(failure, target.connector, target.configuration);
    } finally {
      // A cancellation still on its way could hit the session's next query.
      lease.release(!workSignal?.aborted);
    }
  }

  /** A statement's rows in batches, at least one. The session is held until the reader is done. */
  async *stream(
    target: WarehouseTarget,
    caller: Caller,
    statement: Statement,
  ): AsyncGenerator<Frame> {
    const { settings } = this.#services;
    const lease = await this.#acquire(target, caller);
    try {
      yield* streamBatches(lease, statement, caller, {
        ...settings,
        queryTimeoutSeconds: caller.timeoutSeconds ?? settings.queryTimeoutSeconds,
      });
    } catch (failure) {
      throw withoutSecrets(failure, target.connector, target.configuration);
    }
  }

  load(): PoolLoad {
    return this.#pools.load();
  }

  /** Closes the sessions of a connection that changed or was deleted. */
  retire(connectionId: number): void {
    this.#pools.retire(connectionId);
  }

  close(): Promise<void> {
    return this.#pools.close();
  }

  #acquire(target: WarehouseTarget, caller: Caller): Promise<Lease> {
    const { keyring, signIn, metrics } = this.#services;
    const { connectionId, connectionVersion, configuration } = target;
    const key =
      this.#keys.get(target) ?? keyring.hash([connectionId, connectionVersion, configuration]);
    this.#keys.set(target, key);
    const isShared = target.tenantId === null;
    return this.#pools
      .acquire({ key, connectionId, isShared, connect: () => signIn.connect(target) }, caller)
      .finally(metrics.sessionWaits.startTimer());
  }
}
