import { ConnectorError, withoutSecrets, type Session } from '@porthole/connectors';
import { LRUCache } from 'lru-cache';
import { withDeadline } from '../limits/deadline.ts';
import type { Services } from '../services.ts';
import type { SignInTarget } from '../warehouse/target.ts';

const LOOKUP_TIMEOUT_MS = 9000;
/** Long enough to read a form and think. */
const IDLE_MS = 5 * 60_000;
const MAX_SESSIONS = 100;

interface Shared {
  opening: Promise<Session>;
  session?: Session;
  users: number;
  evicted: boolean;
}

type Work<Result> = (open: () => Promise<Session>, signal: AbortSignal) => Promise<Result>;

/** The sign-ins that forms work on: one for each set of credentials, shared by all their look-ups. */
export class LookupSessions {
  readonly #services: Pick<Services, 'keyring' | 'signIn'>;
  readonly #closing = new Set<Promise<unknown>>();
  readonly #shared = new LRUCache<string, Shared>({
    max: MAX_SESSIONS,
    ttl: IDLE_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
    dispose: (shared) => {
      shared.evicted = true;
      this.#closeIfUnused(shared);
    },
  });

  constructor(services: Pick<Services, 'keyring' | 'signIn'>) {
    this.#services = services;
  }

  /** Runs `work` within the look-up time limit. Fails only with a `ConnectorError`. */
  async run<Result>(target: SignInTarget, work: Work<Result>): Promise<Result> {
    const { connector, configuration, tenantId } = target;
    const fields = [...connector.credentials, ...(connector.sessionScope ?? [])];
    const scoped = Object.fromEntries(
      Object.entries(configuration).filter(
        ([name, value]) => fields.includes(name) && value != null,
      ),
    );
    const key = this.#services.keyring.hash([tenantId, connector.type, scoped]);
    const seconds = LOOKUP_TIMEOUT_MS / 1000;
    const error = (): Error =>
      new ConnectorError('timeout', `${connector.name} did not answer within ${seconds} seconds.`);

    let borrowed: Shared | undefined;
    try {
      return await withDeadline({ ms: LOOKUP_TIMEOUT_MS, error }, (signal) =>
        work(() => {
          signal.throwIfAborted();
          borrowed ??= this.#borrow(key, { ...target, configuration: scoped });
          return borrowed.opening;
        }, signal),
      );
    } catch (thrown) {
      const failure = withoutSecrets(thrown, connector, configuration);
      const isSuspect =
        !(failure instanceof ConnectorError) || ['timeout', 'unreachable'].includes(failure.code);
      if (borrowed && isSuspect) this.#forget(key, borrowed);
      if (failure instanceof ConnectorError) throw failure;
      throw new ConnectorError(
        'query_failed',
        failure instanceof Error ? failure.message : 'The look-up failed.',
      );
    } finally {
      if (borrowed) {
        borrowed.users -= 1;
        this.#closeIfUnused(borrowed);
      }
    }
  }

  async close(): Promise<void> {
    this.#shared.clear();
    await Promise.all(this.#closing);
  }

  #borrow(key: string, target: SignInTarget): Shared {
    const known = this.#shared.get(key);
    if (known && (known.session?.isOpen() ?? true)) {
      known.users += 1;
      return known;
    }
    const shared: Shared = {
      opening: this.#services.signIn.connect(target),
      users: 1,
      evicted: false,
    };
    shared.opening.then(
      (session) => (shared.session = session),
      () => this.#forget(key, shared),
    );
    this.#shared.set(key, shared);
    return shared;
  }

  #forget(key: string, shared: Shared): void {
    if (this.#shared.peek(key) === shared) this.#shared.delete(key);
  }

  #closeIfUnused({ evicted, users, opening }: Shared): void {
    if (!evicted || users > 0) return;
    const closing = opening
      .then((session) => session.close())
      .catch(() => undefined)
      .finally(() => this.#closing.delete(closing));
    this.#closing.add(closing);
  }
}
