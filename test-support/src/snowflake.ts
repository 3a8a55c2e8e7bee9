import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { defaultSettings, Refusal, type SnowflakeSettings } from './snowflake/account.ts';
import type { Login } from './snowflake/authenticate.ts';
import { Engine } from './snowflake/engine.ts';
import { type Answer, Protocol, refused } from './snowflake/protocol.ts';

export interface SnowflakeStandIn {
  url: string;
  /** Change these at any time, to make it slow, paged or failing. */
  settings: SnowflakeSettings;
  /** The part of a connection's configuration that signs in, with the password. */
  credentials: {
    account_identifier: string;
    access_url: string;
    auth: { auth_type: 'user_password'; username: string; password: string };
  };
  /** Runs DuckDB SQL. `ATTACH ':memory:' AS SALES` makes a database. */
  sql(text: string): Promise<unknown[][]>;
  /** Attempts, whether or not they succeeded. */
  signIns(): number;
  openSessions(): number;
  /** The SQL of every statement so far. */
  queries(): string[];
  /** The SQL of every statement that a client aborted. */
  aborts(): string[];
  /** Ends every session, as four idle hours do. */
  expireSessions(): void;
  stop(): Promise<void>;
}

interface Body {
  data: Login;
  sqlText: string;
  requestId: string;
}

const SIGN_IN = '/session/v1/login-request';

async function readBody(request: IncomingMessage): Promise<Body> {
  const bytes = await buffer(request);
  const plain = request.headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes;
  return JSON.parse(plain.toString() || '{}') as Body;
}

async function route(protocol: Protocol, url: URL, token: string, body: Body): Promise<Answer> {
  if (url.pathname === SIGN_IN) return protocol.signIn(body.data);
  const session = protocol.sessions.get(token);
  if (!session) throw new Refusal('390111', 'Session no longer exists.');

  const [, id = '', action] = /^\/queries\/([^/]+)\/(.+)/.exec(url.pathname) ?? [];
  if (action === 'query-request') {
    return protocol.submit(body, url.searchParams.get('requestId') ?? '', session);
  }
  if (action === 'result') return protocol.poll(id);
  if (action === 'abort-request') return protocol.abort(id === 'v1' ? body.requestId : id);
  if (url.searchParams.has('delete')) protocol.sessions.delete(token);
  return { success: true, data: null };
}

/** A Snowflake account on loopback, for the real driver, with its data in DuckDB. */
export async function startSnowflake(
  options: Partial<SnowflakeSettings> & { tls?: { key: string; cert: string } } = {},
): Promise<SnowflakeStandIn> {
  const { tls, ...chosen } = options;
  const settings = { ...defaultSettings(), ...chosen };
  const engine = await Engine.start();
  const protocol = new Protocol(engine, settings);
  let signIns = 0;

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const url = new URL(request.url ?? '/', protocol.origin);
    if (url.pathname === SIGN_IN) signIns += 1;
    const body = await readBody(request);
    if (settings.silent) return undefined;
    if (settings.failWith) return response.writeHead(settings.failWith).end();
    if (settings.redirectTo) {
      return response.writeHead(307, { location: settings.redirectTo + request.url }).end();
    }
    if (url.pathname.startsWith('/chunks/')) {
      const chunk = protocol.chunks.get(url.pathname);
      return response.writeHead(chunk ? 200 : 404).end(chunk);
    }
    if (
      url.pathname === SIGN_IN &&
      body.data.ACCOUNT_NAME.toUpperCase() !== settings.account.toUpperCase()
    ) {
      return response.writeHead(404).end();
    }
    const token = /Token="(.*)"/.exec(request.headers.authorization ?? '')?.[1] ?? '';
    const answer = await route(protocol, url, token, body).catch(refused);
    return response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(JSON.stringify(answer));
  }

  const server = tls ? createTlsServer(tls) : createServer();
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    respond(request, response).catch((error: unknown) =>
      response.writeHead(400).end(String(error)),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  protocol.origin = `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url: protocol.origin,
    settings,
    credentials: {
      account_identifier: settings.account,
      access_url: protocol.origin,
      auth: {
        auth_type: 'user_password',
        username: settings.username,
        password: settings.password,
      },
    },
    sql: (text) => engine.sql(text),
    signIns: () => signIns,
    openSessions: () => protocol.sessions.size,
    queries: () => protocol.queries.map(({ sql }) => sql),
    aborts: () => [...protocol.aborts],
    expireSessions: () => protocol.sessions.clear(),
    async stop() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      for (const query of protocol.queries) query.stop.abort();
      await Promise.allSettled([closed, ...protocol.queries.map(({ answer }) => answer)]);
      engine.stop();
    },
  };
}
