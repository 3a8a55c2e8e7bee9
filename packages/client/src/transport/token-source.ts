import { unlessAborted, withinTime } from '../observer/waiting.ts';
import { messageOf, PortholeError } from './porthole-error.ts';

export type GetToken = () => string | Promise<string>;

const RENEWAL_LEAD_MS = 30_000;
const RETRY_DELAY_MS = 300;
const TIMEOUT_MS = 15_000;

interface HeldToken {
  value: string;
  renewAt: number;
  expiresAt: number;
}

/** Infinity for a token that is opaque or names no expiry. */
function expiryOf(token: string): number {
  try {
    const payload = (token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/');
    const { exp } = JSON.parse(atob(payload)) as { exp?: unknown };
    return typeof exp === 'number' ? exp * 1000 : Infinity;
  } catch {
    return Infinity;
  }
}

function hold(value: string): HeldToken {
  const expiresAt = expiryOf(value);
  const life = expiresAt - Date.now();
  // A new token that looks expired means a wrong clock here, so only a 401 can tell.
  if (life <= 0) return { value, renewAt: Infinity, expiresAt: Infinity };
  return { value, expiresAt, renewAt: expiresAt - Math.min(RENEWAL_LEAD_MS, life / 2) };
}

async function ask(getToken: GetToken): Promise<string> {
  const late = (): Error => new Error(`getToken did not answer in ${TIMEOUT_MS / 1000} s`);
  const answer: unknown = await withinTime(getToken(), TIMEOUT_MS, late);
  const token = typeof answer === 'string' ? answer.trim().replace(/^Bearer\s+/i, '') : '';
  if (!/^[!-~]+$/.test(token)) throw new Error('getToken must return the token as a string');
  return token;
}

/**
 * One token for all requests. It is renewed when a request finds it close to expiry, not by a
 * timer, so an idle or unmounted page asks for nothing.
 */
export class TokenSource {
  readonly #getToken: GetToken;
  #held: HeldToken | undefined;
  #renewal: Promise<string> | undefined;
  #waiting: (AbortSignal | undefined)[] = [];

  constructor(getToken: GetToken) {
    this.#getToken = getToken;
  }

  async get(signal?: AbortSignal): Promise<string> {
    if (this.#held && Date.now() < this.#held.renewAt) return this.#held.value;
    this.#waiting.push(signal);
    this.#renewal ??= this.#renew().finally(() => {
      this.#renewal = undefined;
      this.#waiting = [];
    });
    return unlessAborted(this.#renewal, signal);
  }

  /** Forgets a token that the server refused, unless a newer one has replaced it. */
  refuse(token: string): void {
    if (this.#held?.value === token) this.#held = undefined;
  }

  async #renew(): Promise<string> {
    try {
      const token = await ask(this.#getToken).catch(async (error: unknown) => {
        await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY_MS));
        if (this.#waiting.every((signal) => signal?.aborted)) throw error;
        return ask(this.#getToken);
      });
      this.#held = hold(token);
      return token;
    } catch (cause) {
      if (this.#held && Date.now() < this.#held.expiresAt) return this.#held.value;
      const message = `Could not get an access token: ${messageOf(cause)}`;
      throw new PortholeError(message, { code: 'token_error', cause });
    }
  }
}
