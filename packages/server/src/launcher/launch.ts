import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { RESOURCE_METADATA } from '../mcp/routes.ts';
import { hasSignIn } from '../options.ts';
import { chooseBinding, inUrl, type Binding } from './binding.ts';
import { drain } from './drain.ts';
import { settingsFromEnvironment, unknownVariables, type Environment } from './environment.ts';
import { openShared } from './shared-porthole.ts';

export interface LaunchOptions {
  /** Where the `PORTHOLE_` settings and `PORT` are read from. */
  env: Environment;
  /** 0 picks a free port. */
  port?: number | string;
  host?: string;
  /** Answers everything outside the API. */
  pages?: RequestListener;
}

export interface Launched {
  url: string;
  /** Lets running requests finish, and then closes everything. */
  close: () => Promise<void>;
}

/** Longer than a load balancer keeps an idle connection, so that it never reuses one that is closing. */
const KEEP_ALIVE_MS = 75_000;

/** Also served at the root, where probes and clients look for them. */
const ROOT_ROUTES = new Map([
  ['/health', '/health'],
  ['/health/ready', '/health/ready'],
  ['/metrics', '/metrics'],
  ['/mcp', '/mcp?at=root'],
  [RESOURCE_METADATA, `${RESOURCE_METADATA}?at=root`],
  [`${RESOURCE_METADATA}/mcp`, `${RESOURCE_METADATA}?at=root`],
  [`${RESOURCE_METADATA}/api/mcp`, RESOURCE_METADATA],
]);

async function listen(server: Server, { host, port }: Binding): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use. Stop what uses it, or set PORT to another.`, {
      cause: error,
    });
  }
  const shown = ['0.0.0.0', '::', '127.0.0.1'].includes(host) ? 'localhost' : inUrl(host);
  return `http://${shown}:${(server.address() as AddressInfo).port}`;
}

/** Serves the API on its own port, with the sample. */
export async function launch(options: LaunchOptions): Promise<Launched> {
  const { env, pages } = options;
  const configured = settingsFromEnvironment(env);
  const settings = { ...configured, localMode: !hasSignIn(configured) };
  if (settings.localMode && (settings.databaseUrl ?? settings.redisUrl)) {
    throw new Error(
      'Shared state needs sign-in. Set PORTHOLE_ADMIN_PASSWORD or PORTHOLE_JWT_SECRET.',
    );
  }
  const binding = chooseBinding(options, settings.localMode);
  for (const name of unknownVariables(env)) {
    process.stderr.write(`${name} is not a Porthole setting, and has no effect.\n`);
  }

  const porthole = await openShared(settings);
  // Next.js relies on the real Request and Response, so the faster stand-ins are for the API alone.
  const api = getRequestListener(porthole.fetch, { overrideGlobalObjects: pages === undefined });
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const inner = ROOT_ROUTES.get(request.url?.replace(/\/?(\?.*)?$/, '') ?? '');
    if (inner) request.url = settings.basePath + inner;
    if (pages && !request.url?.startsWith(`${settings.basePath}/`)) pages(request, response);
    else void api(request, response);
  });
  const url = await listen(server, binding).catch(async (error: unknown) => {
    await porthole.close();
    throw error;
  });

  process.stdout.write(`Porthole is running at ${url}\n`);
  if (settings.localMode) {
    process.stdout.write(
      'Local mode is on: a request from this machine with no token acts as the admin. ' +
        'Do not put it behind a proxy. Set PORTHOLE_ADMIN_PASSWORD to turn it off.\n',
    );
  }
  let closing: Promise<void> | undefined;
  return {
    url,
    close: () => (closing ??= drain(server, settings.drainSeconds).then(porthole.close)),
  };
}
