import { isLoopbackHost } from '../http/origins.ts';
import type { Environment } from './environment.ts';

export interface Binding {
  host: string;
  port: number;
}

function parsePort(value: string | number, source: string): number {
  const port = /^\s*\d+\s*$/.test(String(value)) ? Number(value) : Number.NaN;
  if (port <= 65_535) return port;
  throw new Error(`Check ${source}: "${value}" is not a port from 0 to 65535`);
}

export function inUrl(host: string): string {
  return host.includes(':') ? `[${host}]` : host;
}

/** Where to listen. With no sign-in, only loopback will do. */
export function chooseBinding(
  asked: { env: Environment; host?: string; port?: number | string },
  localMode: boolean,
): Binding {
  const port =
    asked.port === undefined
      ? parsePort(asked.env.PORT || 3000, 'PORT')
      : parsePort(asked.port, 'the port');
  const host = (asked.host ?? (asked.env.PORTHOLE_HOST?.trim() || '127.0.0.1')).replace(
    /^\[(.*)\]$/,
    '$1',
  );
  if (localMode && !isLoopbackHost(inUrl(host))) {
    throw new Error(
      `Refusing to listen on ${host} with no sign-in, which would make everyone an admin. ` +
        'Set PORTHOLE_ADMIN_PASSWORD or PORTHOLE_JWT_SECRET, or listen on 127.0.0.1.',
    );
  }
  return { host, port };
}
