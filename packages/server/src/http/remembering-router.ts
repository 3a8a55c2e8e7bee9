import type { Result } from 'hono/router';
import { TrieRouter } from 'hono/router/trie-router';

const MAX_REMEMBERED = 500;

/** Walking the routes takes microseconds that a cached answer notices, and most requests share a few paths. */
export class RememberingRouter<Handler> extends TrieRouter<Handler> {
  readonly #matches = new Map<string, Result<Handler>>();

  override match(method: string, path: string): Result<Handler> {
    const key = `${method} ${path}`;
    const known = this.#matches.get(key);
    if (known) return known;
    if (this.#matches.size === MAX_REMEMBERED) this.#matches.clear();
    const found = super.match(method, path);
    this.#matches.set(key, found);
    return found;
  }
}
