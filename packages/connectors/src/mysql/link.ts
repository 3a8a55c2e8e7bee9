import { connect, type Socket } from 'node:net';
import type mysql2 from 'mysql2';
import type { Endpoint } from '../network/endpoint.ts';

export type MySqlDriver = typeof mysql2;

/** All that it takes to reach one server again. */
export interface Route extends Endpoint {
  driver: MySqlDriver;
  /** The checked address of `host`. */
  address: string;
  user: string;
  password: string;
  ssl: mysql2.SslOptions | undefined;
}

export interface Link {
  route: Route;
  connection: mysql2.Connection;
  /** Destroyed once the link is lost, for whatever reason. */
  socket: Socket;
}

const DRIVER_OPTIONS: mysql2.ConnectionOptions = {
  flags: ['-LOCAL_FILES'],
  multipleStatements: false,
  connectTimeout: 0,
  // Without TLS, MySQL 8 takes a password only under its own key. No such mode checks who the server is.
  allowPublicKeyRetrieval: true,
  // The driver's own readings round numbers, and take times to be in this machine's zone.
  supportBigNumbers: true,
  bigNumberStrings: true,
  dateStrings: true,
  jsonStrings: true,
  rowsAsArray: true,
  connectAttributes: { program_name: 'porthole' },
};

export function runCommand({ connection }: Link, sql: string): Promise<void> {
  return new Promise((resolve, reject) => {
    connection.query(sql, (error) => (error ? reject(error) : resolve()));
  });
}

/** Signs in and runs `commands`. An abort hangs up. */
export async function openLink(
  route: Route,
  commands: string[],
  signal: AbortSignal,
): Promise<Link> {
  signal.throwIfAborted();
  const { driver, address, ...options } = route;
  const socket = connect({ host: address, port: route.port, noDelay: true, keepAlive: true });
  // The driver names no host to TLS when it is an address. Node then checks this, or "localhost".
  Object.assign(socket, { _host: route.host });
  const hangUp = (): void => void socket.destroy();
  signal.addEventListener('abort', hangUp);
  try {
    const connection = driver.createConnection({ ...DRIVER_OPTIONS, ...options, stream: socket });
    await new Promise((resolve, reject) => {
      connection.on('connect', resolve).on('error', reject).on('error', hangUp);
    });
    const link = { route, connection, socket };
    for (const sql of commands) await runCommand(link, sql);
    return link;
  } catch (error) {
    hangUp();
    throw error;
  } finally {
    signal.removeEventListener('abort', hangUp);
  }
}

/** Says goodbye, so that the server logs no aborted connection. */
export async function closeLink({ connection, socket }: Link): Promise<void> {
  if (socket.destroyed) return;
  const closed = new Promise((resolve) => socket.once('close', resolve));
  const timer = setTimeout(() => socket.destroy(), 1000);
  connection.end();
  await closed;
  clearTimeout(timer);
}
