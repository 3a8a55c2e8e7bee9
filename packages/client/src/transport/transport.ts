import { PortholeError } from './porthole-error.ts';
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
  /** The `Prefer` header. */
  prefer?: string;
  signal?: AbortSignal | undefined;
}

export interface DownloadedFile {
  blob: Blob;
  name: string | undefined;
}

type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

function queryString(query: RequestOptions['query'] = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const text = new URLSearchParams(given.map(([key, value]) => [key, String(value)])).toString();
  return text && `?${text}`;
}

/** JSON over HTTP, with a bearer token that renews itself. */
export class Transport {
  readonly url: string;
  readonly #fetch: Fetch;
  readonly #tokens: TokenSource | undefined;

  constructor({ url, getToken, fetch: send }: TransportOptions) {
    this.url = url.trim().replace(/\/+$/, '');
    this.#fetch = (address, init) => (send ?? fetch)(address, init);
    this.#tokens = getToken && new TokenSource(getToken);
  }

  /** Rejects with a PortholeError or, once aborted, with the signal's reason. */
  async request<Answer>(
    method: Method,
    path: string,
    options: RequestOptions = {},
  ): Promise<Answer> {
    return this.#exchange(method, path, options, (response) =>
      this.#json(response),
    ) as Promise<Answer>;
  }

  /** As `request`, for an answer that may be any JSON, plain text or empty. */
  requestValue<Answer>(
    method: Method,
    path: string,
    options: RequestOptions = {},
  ): Promise<Answer> {
    return this.#exchange(method, path, options, async (response) => {
      if (!response.ok) await this.#json(response);
      const text = await response.text();
      try {
        return JSON.parse(text) as Answer;
      } catch {
        return (text || undefined) as Answer;
      }
    });
  }

  download(path: string, body: unknown): Promise<DownloadedFile> {
    return this.#exchange('POST', path, { body }, async (response) => {
      if (!response.ok) await this.#json(response);
      const header = response.headers.get('content-disposition') ?? '';
      const encoded = /filename\*=UTF-8''([^;]+)/i.exec(header)?.[1];
      const name = encoded ? decodeURIComponent(encoded) : /filename="([^"]+)"/.exec(header)?.[1];
      return { blob: await response.blob(), name };
    });
  }

  async #json(response: Response): Promise<object> {
    return readAnswer(response.status, await response.text(), this.url);
  }

  async #exchange<Answer>(
    method: Method,
    path: string,
    options: RequestOptions,
    read: (response: Response) => Promise<Answer>,
  ): Promise<Answer> {
    const { signal } = options;
    try {
      signal?.throwIfAborted();
      const token = await this.#tokens?.get(signal);
      let response = await this.#send(method, path, options, token);
      if (response.status === 401 && this.#tokens && token) {
        this.#tokens.refuse(token);
        response = await this.#send(method, path, options, await this.#tokens.get(signal));
      }
      return await read(response);
    } catch (cause) {
      signal?.throwIfAborted();
      throw cause instanceof PortholeError ? cause : unreachable(this.url, cause);
    }
  }

  #send(
    method: Method,
    path: string,
    { query, body, signal, prefer }: RequestOptions,
    token: string | undefined,
  ): Promise<Response> {
    signal?.throwIfAborted();
    const headers: Record<string, string> = { accept: 'application/json' };
    if (token) headers.authorization = `Bearer ${token}`;
    if (prefer) headers.prefer = prefer;
    if (body !== undefined) headers['content-type'] = 'application/json';
    const init = {
      method,
      headers,
      signal,
      body: body === undefined ? body : JSON.stringify(body),
    };
    return this.#fetch(this.url + path + queryString(query), init);
  }
}
