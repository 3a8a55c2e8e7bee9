import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, isIPv6 } from 'node:net';
import { checkServerIdentity } from 'node:tls';
import type { ConnectContext } from '../contract/connector.ts';
import { endpointOf, type Endpoint } from '../network/endpoint.ts';
import { firstAnswering } from '../network/socket-errors.ts';

export interface HttpSettings {
  host: string;
  port: number;
  ssl_mode: 'verify-full' | 'disable';
  ssl_root_cert?: string | undefined;
  auth: { username: string; password?: string | undefined };
}

export interface HttpRequest {
  method: 'GET' | 'POST' | 'DELETE';
  path: string;
  headers?: Record<string, string>;
  body?: string;
}

export function basicAuthorization(
  { username, password = '' }: HttpSettings['auth'],
  encoding: BufferEncoding = 'utf8',
): string {
  return `Basic ${Buffer.from(`${username}:${password}`, encoding).toString('base64')}`;
}

/** Requests to one server's checked addresses. It takes paths only, and follows no redirect. */
export class HttpLink {
  readonly endpoint: Endpoint;
  readonly #settings: HttpSettings;
  readonly #addresses: string[];
  readonly #client: typeof http | typeof https;
  readonly #agent: http.Agent;

  private constructor(settings: HttpSettings, endpoint: Endpoint, addresses: string[]) {
    this.endpoint = endpoint;
    this.#settings = settings;
    this.#addresses = addresses;
    this.#client = settings.ssl_mode === 'disable' ? http : https;
    // Idle sockets go before the server drops them, which older ClickHouse does after 3 seconds.
    this.#agent = new this.#client.Agent({ keepAlive: true, timeout: 2500 });
  }

  static async open(settings: HttpSettings, { resolve }: ConnectContext): Promise<HttpLink> {
    const endpoint = endpointOf(settings.host, settings.port);
    return new HttpLink(settings, endpoint, await resolve(endpoint.host, 'host'));
  }

  send({ body, headers, ...request }: HttpRequest, signal: AbortSignal): Promise<IncomingMessage> {
    const { host, port } = this.endpoint;
    const options: https.RequestOptions = {
      ...request,
      port,
      signal,
      agent: this.#agent,
      headers: { ...headers, host: `${isIPv6(host) ? `[${host}]` : host}:${port}` },
      ca: this.#settings.ssl_root_cert,
      rejectUnauthorized: true,
      servername: isIP(host) ? '' : host,
      checkServerIdentity: (_dialled, certificate) => checkServerIdentity(host, certificate),
    };
    return firstAnswering(
      this.#addresses,
      (address) =>
        new Promise((resolve, reject) => {
          this.#client
            .request({ ...options, host: address }, resolve)
            .on('error', reject)
            // With a string, Node would write the headers in its encoding.
            .end(body === undefined ? undefined : Buffer.from(body));
        }),
    );
  }

  close(): void {
    this.#agent.destroy();
  }
}

/** The body, cut once it passes `limit` characters. */
export async function readText(response: IncomingMessage, limit: number): Promise<string> {
  let text = '';
  for await (const chunk of response.setEncoding('utf8')) {
    text += chunk as string;
    if (text.length > limit) break;
  }
  return text;
}
