import { ConnectorError, type Session } from '@porthole/connectors';
import { withDeadline } from '../limits/deadline.ts';
import type { Services } from '../services.ts';
import type { WarehouseTarget } from './target.ts';

export interface Caller {
  /** Whose turn it takes when sessions are scarce. */
  tenantId: string | null;
  signal: AbortSignal;
}

/** Lends pooled sessions of stored connections. */
export class Warehouses {
  readonly #services: Pick<Services, 'keyring' | 'signIn'>;

  constructor(services: Pick<Services, 'keyring' | 'signIn'>) {
    this.#services = services;
  }

  /** Runs `work` on a session of its own, under the query timeout. */
  async use<Result>(
    target: WarehouseTarget,
    caller: Caller,
    work: (session: Session, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const session = await this.#services.signIn.connect(target);
    const error = (): Error => new ConnectorError('timeout', 'The query took too long.');
    try {
      return await withDeadline({ ms: 60_000, error, outer: caller.signal }, (signal) =>
        work(session, signal),
      );
    } finally {
      await session.close();
    }
  }

  /** Closes the sessions of a connection that changed or was deleted. */
  retire(_connectionId: number): void {}

  async close(): Promise<void> {}
}
