import { readAnswer, unreachable } from './read-answer.ts';
import { TokenSource, type GetToken } from './token-source.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface TransportOptions {
  /** Where the handler is mounted, such as `/api`. */
  url: string;
  getToken?: GetToken | undefined;
  fetch?: Fetch | undefined;
}

export interface RequestOptions {
  query?: Record<string, string | number | boolean | undefined>;
  body?: unknown;
  signal?: AbortSignal | undefined;
}

type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

function queryString(query: RequestOptions['query'] = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const text = new URLSearchParams(given.map(([key, value]) => [key, String(value)])).toString();
  return text && `?${text}`;
}

/** JSON over HTTP, with a bearer token that renews itself. */
export class Transport {
  readonly #url: string;
  readonly #fetch: Fetch;
  readonly #tokens: TokenSource | undefined;

  constructor({ url, getToken, fetch: send }: TransportOptions) {
    this.#url = url.trim().replace(/\/+$/, '');
    this.#fetch = (address, init) => (send ?? fetch)(address, init);
    this.#tokens = getToken && new TokenSource(getToken);
  }

  /** Rejects with a PortholeError or, once aborted, with the signal's reason. */
  async request<Answer>(
    method: Method,
    path: string,
    options: RequestOptions = {},
  ): Promise<Answer> {
    const { signal } = options;
    signal?.throwIfAborted();
    const token = await this.#tokens?.get(signal);
    let answer = await this.#send(method, path, options, token);
    if (answer.status === 401 && this.#tokens && token) {
      this.#tokens.refuse(token);
      answer = await this.#send(method, path, options, await this.#tokens.get(signal));
    }
    return readAnswer(answer.status, answer.text, this.#url) as Answer;
  }

  async #send(
    method: Method,
    path: string,
    { query, body, signal }: RequestOptions,
    token: string | undefined,
  ): Promise<{ status: number; text: string }> {
    signal?.throwIfAborted();
    const headers: Record<string, string> = { accept: 'application/json' };
    if (token) headers.authorization = `Bearer ${token}`;
    if (body !== undefined) headers['content-type'] = 'application/json';
    const init = {
      method,
      headers,
      signal,
      body: body === undefined ? body : JSON.stringify(body),
    };
    try {
      const response = await this.#fetch(this.#url + path + queryString(query), init);
      return { status: response.status, text: await response.text() };
    } catch (cause) {
      signal?.throwIfAborted();
      throw unreachable(this.#url, cause);
    }
  }
}
