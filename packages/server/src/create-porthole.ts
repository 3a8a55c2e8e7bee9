import { createApp } from './app.ts';
import { untilAborted } from './limits/deadline.ts';
import { unopenedApp } from './operations/unopened-app.ts';
import { hasSignIn, parseOptions, type PortholeOptions, type Settings } from './options.ts';
import { openServices, type Services } from './services.ts';

type App = ReturnType<typeof createApp>;
type Handler = (request: Request) => Promise<Response>;

export interface Porthole {
  /** Answers any request under the base path. */
  fetch: Handler;
  /** `fetch` under the names that a Next.js route file exports. */
  handlers: Record<'GET' | 'POST' | 'PUT' | 'DELETE' | 'OPTIONS', Handler>;
  /** Closes warehouse sessions and the metadata database. */
  close: () => Promise<void>;
}

/** How long a failure to open stands before a request tries again. */
const RETRY_MS = 500;
/** How long a request waits for the opening, which may be held up by another server's migration. */
const PATIENCE_MS = { liveness: 1000, other: 15_000 };

/** Opens nothing until the first request, so that a host's build leaves no files. */
export function portholeOn(settings: Settings, open: () => Promise<Services>): Porthole {
  let opening: Promise<App> | undefined;
  let opened: { services: Services; app: App } | undefined;
  let failed: { reason: string; at: number; app: App } | undefined;

  async function tryToOpen(): Promise<App> {
    try {
      const services = await open();
      opened = { services, app: createApp(services) };
      failed = undefined;
      return opened.app;
    } catch (error) {
      const reason = (error as Error).message;
      if (reason !== failed?.reason) settings.logger.error({ reason }, 'Porthole could not start');
      failed = { reason, at: performance.now(), app: unopenedApp(settings, error) };
      return failed.app;
    }
  }

  async function appFor({ url }: Request): Promise<App> {
    if (failed && performance.now() - failed.at < RETRY_MS) return failed.app;
    opening ??= tryToOpen().finally(() => (opening = undefined));
    const ms = /\/health\/?(\?|$)/.test(url) ? PATIENCE_MS.liveness : PATIENCE_MS.other;
    return untilAborted(opening, AbortSignal.timeout(ms)).catch(() => {
      if (ms === PATIENCE_MS.other) settings.logger.warn({}, 'Porthole is still starting');
      return failed?.app ?? unopenedApp(settings, undefined);
    });
  }

  const fetch: Handler = async (request) => (opened?.app ?? (await appFor(request))).fetch(request);

  return {
    fetch,
    handlers: { GET: fetch, POST: fetch, PUT: fetch, DELETE: fetch, OPTIONS: fetch },
    async close() {
      await opening;
      const services = opened?.services;
      opened = undefined;
      await services?.close();
    },
  };
}

/** The whole API as one request handler. It reads no environment variables. */
export function createPorthole(options: PortholeOptions): Porthole {
  const settings = parseOptions({ ...options });
  if (!hasSignIn(settings)) {
    throw new Error(
      'createPorthole() lets nobody in by default. Give it auth, jwt or adminPassword.',
    );
  }
  return portholeOn(settings, () => openServices(settings));
}
