import { once } from 'node:events';
import { Agent, type ClientRequest, type ClientRequestArgs } from 'node:http';
import { connect, isIP, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect as connectTls } from 'node:tls';
import type { ConnectContext } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';

const DIAL_TIMEOUT_MS = 4000;
const IDLE_SOCKET_MS = 30_000;

export interface Route {
  resolve: ConnectContext['resolve'];
  /** The field that is blamed when a host is refused or cannot be reached. */
  field: string;
  /** Whether the account itself is reached without TLS, which only loopback may be. */
  plain: boolean;
  /** Aborted when the session ends. */
  closed: AbortController;
  /** Why the latest dial failed, kept because the driver drops the errors of result chunks. */
  lastFailure?: unknown;
}

async function opened(socket: Socket, event: string, route: Route): Promise<Socket> {
  try {
    const signal = AbortSignal.any([route.closed.signal, AbortSignal.timeout(DIAL_TIMEOUT_MS)]);
    await once(socket, event, { signal });
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

async function dial(host: string, port: number, secure: boolean, route: Route): Promise<Socket> {
  const { field } = route;
  if (!secure && !route.plain) {
    const message = `Snowflake named ${host} without TLS, which is refused.`;
    throw new ConnectorError('address_refused', message, { field });
  }
  for (const address of await route.resolve(host, field)) {
    route.closed.signal.throwIfAborted();
    const socket = await opened(connect(port, address), 'connect', route).catch(() => undefined);
    if (!socket) continue;
    if (!secure) return socket;
    const name = isIP(host) ? {} : { servername: host };
    const secured = connectTls({ socket, host, ...name, rejectUnauthorized: true });
    return opened(secured, 'secureConnect', route).catch((error: NodeJS.ErrnoException) => {
      const message = `No secure connection to ${host} (${error.code}). Check the address.`;
      throw new ConnectorError('tls_failed', message, { field });
    });
  }
  const message = `${host} does not answer on port ${port}. Check the address.`;
  throw new ConnectorError('unreachable', message, { field });
}

interface RequestTaker {
  addRequest(this: Agent, request: ClientRequest, options: ClientRequestArgs): void;
}

/** Dials only addresses that the policy has passed, and never a proxy or a revocation server. */
class CheckedAgent extends Agent {
  readonly protocol: string;
  readonly defaultPort: number;
  readonly #route: Route;

  constructor(protocol: string, route: Route) {
    super({ keepAlive: true, timeout: IDLE_SOCKET_MS });
    this.protocol = protocol;
    this.defaultPort = protocol === 'https:' ? 443 : 80;
    this.#route = route;
  }

  addRequest(request: ClientRequest, options: ClientRequestArgs): void {
    // The driver would follow a redirect to the other protocol with Node's own, unchecked, agent.
    request.prependListener('response', ({ headers }) => {
      const target = URL.parse(headers.location ?? '', `${this.protocol}//same`);
      if (target?.protocol !== this.protocol) delete headers.location;
    });
    (Agent.prototype as Agent & RequestTaker).addRequest.call(this, request, options);
  }

  override createConnection(
    { host, port }: ClientRequestArgs,
    done?: (error: Error | null, socket: Duplex) => void,
  ): undefined {
    const fail = done as (error: Error) => void;
    dial(host ?? '', Number(port), this.protocol === 'https:', this.#route).then(
      (socket) => done?.(null, socket),
      (cause: unknown) => {
        this.#route.lastFailure = cause;
        // With any other code the driver tries again for a minute or more.
        fail(Object.assign(new Error('Not connected', { cause }), { code: 'ERR_CANCELED' }));
      },
    );
  }
}

/** What the driver calls for the agent of each request, result chunks included. */
export function checkedAgents(route: Route): (request: { protocol: string }) => Agent {
  const secure = new CheckedAgent('https:', route);
  const plain = new CheckedAgent('http:', route);
  route.closed.signal.addEventListener('abort', () => {
    secure.destroy();
    plain.destroy();
  });
  return ({ protocol }) => (protocol === 'https:' ? secure : plain);
}
