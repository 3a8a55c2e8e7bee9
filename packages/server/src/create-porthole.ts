import { createApp } from './app.ts';
import { hasSignIn, parseOptions, type PortholeOptions } from './options.ts';
import { openServices, type Services } from './services.ts';

type Handler = (request: Request) => Promise<Response>;

export interface Porthole {
  /** Answers any request under the base path. */
  fetch: Handler;
  /** `fetch` under the names that a Next.js route file exports. */
  handlers: Record<'GET' | 'POST' | 'PUT' | 'DELETE' | 'OPTIONS', Handler>;
  /** Closes warehouse sessions and the metadata database. */
  close: () => Promise<void>;
}

/** Opens nothing until the first request, so that a host's build leaves no files. */
export function portholeOn(open: () => Promise<Services>): Porthole {
  let opening: Promise<{ services: Services; app: ReturnType<typeof createApp> }> | undefined;

  const fetch: Handler = async (request) => {
    opening ??= open().then(
      (services) => ({ services, app: createApp(services) }),
      (error: unknown) => {
        opening = undefined;
        throw error;
      },
    );
    return (await opening).app.fetch(request);
  };

  return {
    fetch,
    handlers: { GET: fetch, POST: fetch, PUT: fetch, DELETE: fetch, OPTIONS: fetch },
    async close() {
      const opened = await opening?.catch(() => undefined);
      opening = undefined;
      await opened?.services.close();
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
  return portholeOn(() => openServices(settings));
}
