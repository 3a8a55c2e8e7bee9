import {
  ConnectorError,
  createAddressGuard,
  withoutSecrets,
  type ConnectContext,
  type Session,
} from '@porthole/connectors';
import { LRUCache } from 'lru-cache';
import { withDeadline } from '../limits/deadline.ts';
import type { Settings } from '../options.ts';
import type { Keyring } from '../secrets/keyring.ts';
import type { SignInTarget } from './target.ts';

const SIGN_IN_TIMEOUT_MS = 8000;
const REFUSAL_MEMORY_MS = 15 * 60_000;
const ACCEPTANCE_MEMORY_MS = 5000;

/**
 * The one way into a warehouse, for look-ups and queries alike. It applies the address policy and
 * a time limit, and sees to it that wrong credentials are tried once.
 */
export class SignInGate {
  readonly #settings: Settings;
  readonly #keyring: Keyring;
  readonly #guards: Record<'operator' | 'tenant', ConnectContext['resolve']>;
  readonly #refused = new LRUCache<string, ConnectorError>({ max: 10_000, ttl: REFUSAL_MEMORY_MS });
  readonly #accepted = new LRUCache<string, true>({ max: 10_000, ttl: ACCEPTANCE_MEMORY_MS });
  readonly #trials = new Map<string, Promise<unknown>>();

  constructor(settings: Settings, keyring: Keyring) {
    const { resolveHost: resolver, tenantHosts } = settings;
    this.#settings = settings;
    this.#keyring = keyring;
    this.#guards = {
      operator: createAddressGuard({ allowPrivate: true, allowedHosts: [], resolver }),
      tenant: createAddressGuard({ allowPrivate: false, allowedHosts: tenantHosts, resolver }),
    };
  }

  /** A new session, which the caller closes. Fails with a `ConnectorError`. */
  async connect(target: SignInTarget): Promise<Session> {
    const key = this.#keyOf(target);
    // Unproven credentials go one at a time, and those behind learn from the first.
    for (let trial = this.#trials.get(key); trial; trial = this.#trials.get(key)) {
      const failure = await trial;
      if (failure instanceof ConnectorError && ['timeout', 'unreachable'].includes(failure.code))
        throw failure;
    }
    const refusal = this.#refused.get(key);
    if (refusal) throw refusal;
    if (this.#accepted.has(key)) return this.#attempt(target, key);

    const attempt = this.#attempt(target, key).finally(() => this.#trials.delete(key));
    this.#trials.set(
      key,
      attempt.catch((error: unknown) => error),
    );
    return attempt;
  }

  /** The user asked to try these credentials again. */
  forgetRefusal(target: SignInTarget): void {
    this.#refused.delete(this.#keyOf(target));
  }

  #keyOf({ connector, configuration, tenantId }: SignInTarget): string {
    return this.#keyring.hash([
      tenantId,
      connector.type,
      connector.credentials.map((field) => configuration[field]),
    ]);
  }

  async #attempt(
    { connector, configuration, tenantId }: SignInTarget,
    key: string,
  ): Promise<Session> {
    const resolve = this.#guards[tenantId === null ? 'operator' : 'tenant'];
    const { warehousesDir } = this.#settings;
    const error = (): Error =>
      new ConnectorError(
        'timeout',
        `${connector.name} did not answer within ${SIGN_IN_TIMEOUT_MS / 1000} seconds. Check the address.`,
        { field: connector.credentials[0] },
      );
    try {
      const session = await withDeadline({ ms: SIGN_IN_TIMEOUT_MS, error }, async (signal) => {
        const opened = await connector.connect(configuration, { resolve, warehousesDir, signal });
        if (!signal.aborted) return opened;
        await opened.close();
        throw signal.reason;
      });
      this.#accepted.set(key, true);
      return session;
    } catch (thrown) {
      const failure = withoutSecrets(thrown, connector, configuration);
      this.#accepted.delete(key);
      if (!(failure instanceof ConnectorError)) {
        const reason = failure instanceof Error ? failure.message : 'it gave no reason';
        throw new ConnectorError(
          'unreachable',
          `Signing in to ${connector.name} failed: ${reason}`,
        );
      }
      if (failure.code === 'credentials_refused') this.#refused.set(key, failure);
      throw failure;
    }
  }
}
