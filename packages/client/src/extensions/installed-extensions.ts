import type { ActiveExtension, ListResponse } from '@porthole/protocol';
import { clearUninstalled } from './browser-storage.ts';
import type { ExtensionHost } from './extension-host.ts';
import type { Extension, ExtensionModule } from './extension.ts';
import { matchesGlob } from './glob.ts';

type LoadRemote = (id: string, url: string) => Promise<ExtensionModule>;

const REFRESH_EVERY_MS = 60_000;
const DATASET_PAGES = 10;
const PAGE_SIZE = 500;

function patternsOf({ manifest, status }: Extension): string[] {
  if (status !== 'inactive') return [];
  return manifest.activationEvents.flatMap(
    (event) => /^workspaceContains:(.*)/s.exec(event)?.[1] ?? [],
  );
}

/** Keeps a host's installed extensions in step with the server. */
export class InstalledExtensions {
  readonly #host: ExtensionHost;
  readonly #load: LoadRemote;
  #reading: AbortController | undefined;
  #latest = Promise.resolve();
  #isOpen = false;

  constructor(host: ExtensionHost, load: LoadRemote) {
    this.#host = host;
    this.#load = load;
  }

  /** Reads the list now, on focus and on a timer, until the returned function is called. */
  open(): () => void {
    this.#isOpen = true;
    const refresh = (): void => void (document.hidden || this.refresh());
    const timer = setInterval(refresh, REFRESH_EVERY_MS);
    window.addEventListener('focus', refresh);
    void this.refresh();
    return () => {
      this.#isOpen = false;
      this.#reading?.abort();
      clearInterval(timer);
      window.removeEventListener('focus', refresh);
      this.#host.provide('installed', []);
    };
  }

  /** Never rejects: while the server cannot be reached, the extensions stay as they are. */
  readonly refresh = (): Promise<void> => {
    if (!this.#isOpen) return Promise.resolve();
    this.#reading?.abort();
    const { signal } = (this.#reading = new AbortController());
    const reading: Promise<void> = this.#read(signal).catch(() =>
      this.#latest === reading ? undefined : this.#latest,
    );
    return (this.#latest = reading);
  };

  /** Settles when the reading under way has. */
  settled(): Promise<void> {
    return this.#latest;
  }

  /** Fires `workspaceContains` for these datasets or tables. */
  match(tables: { schema?: string | null; name: string }[]): void {
    for (const extension of this.#host.snapshot().extensions) {
      const isFound = patternsOf(extension).some((pattern) =>
        tables.some(
          ({ schema, name }) =>
            matchesGlob(pattern, name) ||
            (pattern.includes('.') && matchesGlob(pattern, `${schema ?? ''}.${name}`)),
        ),
      );
      if (isFound) void this.#host.activate(extension);
    }
  }

  async #read(signal: AbortSignal): Promise<void> {
    const { transport } = this.#host;
    const { result, installed } = await transport.request<
      ListResponse<ActiveExtension> & { installed?: string[] }
    >('GET', '/v1/extensions/active', { signal });
    signal.throwIfAborted();
    this.#host.provide(
      'installed',
      result.flatMap(({ id, revision, manifest, entry_path: path }) =>
        path ? { id, revision, manifest, load: () => this.#load(id, transport.url + path) } : [],
      ),
    );
    if (installed) clearUninstalled(transport.url, installed);
    // Guests may list no datasets, and then none matches.
    this.#matchDatasets(signal).catch(() => undefined);
  }

  async #matchDatasets(signal: AbortSignal): Promise<void> {
    const isWanted = (): boolean => this.#host.snapshot().extensions.flatMap(patternsOf).length > 0;
    for (let page = 0; page < DATASET_PAGES && isWanted(); page += 1) {
      const { result } = await this.#host.transport.request<
        ListResponse<{ schema: string | null; table_name: string }>
      >('GET', '/v1/dataset', { query: { page, page_size: PAGE_SIZE }, signal });
      this.match(result.map(({ schema, table_name: name }) => ({ schema, name })));
      if (result.length < PAGE_SIZE) return;
    }
  }
}
