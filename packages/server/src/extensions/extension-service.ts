import {
  extensionIdOf,
  type ActiveExtension,
  type ExtensionManifest,
  type InstalledExtension,
} from '@porthole/protocol';
import { requireOperatorAdmin } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { ApiError, badRequest, notFound } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import { readBundle, refuseBundle, type Bundle } from './bundle.ts';
import type { Loaded, LoadedExtensions } from './loaded-extensions.ts';
import type { RunningExtension } from './running-extension.ts';

type Needs = Pick<Services, 'settings' | 'db' | 'keyring'> & { loaded: LoadedExtensions };

const NOTHING_ADDED = { routes: [], tools: [], prompts: [], connectors: [] };

/** Installs, switches and removes extensions. Each change holds on this server before it is acknowledged. */
export class ExtensionService {
  readonly #services: Needs;

  constructor(services: Needs) {
    this.#services = services;
  }

  /** An extension that is on and has started. */
  require(id: string): Loaded {
    const loaded = this.#services.loaded.all.get(id);
    if (!loaded?.running) throw notFound(`The extension ${id.slice(0, 130)}`);
    return loaded;
  }

  /** Part of its files' address. A script tag sends no token, so only those who were told it can fetch them. */
  revisionOf({ digest }: Loaded): string {
    return this.#services.keyring.hash(['extension', digest]).slice(0, 32);
  }

  active(): ActiveExtension[] {
    const on = [...this.#services.loaded.all].filter(
      ([, { source, running }]) => source !== 'built_in' && running,
    );
    return on.map(([id, loaded]) => {
      const { manifest } = loaded;
      const revision = this.revisionOf(loaded);
      const entry_path = manifest.browser
        ? `/v1/extensions/${manifest.publisher}/${manifest.name}/files/${revision}/${manifest.browser}`
        : null;
      return { id, manifest, revision, entry_path };
    });
  }

  /** Disabled ones too, so that a page clears the browser storage of only those that are gone. */
  async installedIds(): Promise<string[]> {
    const { db, loaded } = this.#services;
    const rows = await db.selectFrom('extensions').select('name').execute();
    return [...new Set([...loaded.all.keys(), ...rows.map(({ name }) => name)])];
  }

  async list(principal: Principal): Promise<InstalledExtension[]> {
    requireOperatorAdmin(principal, 'manage extensions');
    const { db, loaded, settings } = this.#services;
    const rows = await db
      .selectFrom('extensions')
      .select(['name', 'manifest', 'digest', 'enabled', 'changed_on'])
      .orderBy('name')
      .execute();
    const usage = await db
      .selectFrom('extension_entries')
      .select(({ fn }) => ['extension', fn.countAll().as('entries'), fn.sum('size').as('bytes')])
      .groupBy('extension')
      .execute();
    return [...new Set([...loaded.all.keys(), ...rows.map(({ name }) => name)])].map((id) => {
      const own = loaded.all.get(id);
      const row = own && own.source !== 'bundle' ? undefined : rows.find(({ name }) => name === id);
      const { entries = 0, bytes = 0 } = usage.find(({ extension }) => extension === id) ?? {};
      return {
        id,
        manifest: row ? (JSON.parse(row.manifest) as ExtensionManifest) : (own as Loaded).manifest,
        source: own?.source ?? 'bundle',
        enabled: row ? row.enabled === 1 && settings.extensions.enabled : true,
        error: own?.error ?? (row && loaded.failureOf(row.digest)) ?? null,
        added: own?.running?.added ?? NOTHING_ADDED,
        storage: { entries: Number(entries), bytes: Number(bytes) },
        changed_on: row?.changed_on ?? null,
      };
    });
  }

  async get(principal: Principal, id: string): Promise<InstalledExtension> {
    const found = (await this.list(principal)).find((one) => one.id === id);
    if (!found) throw notFound(`The extension ${id.slice(0, 130)}`);
    return found;
  }

  requireManager(principal: Principal): void {
    requireOperatorAdmin(principal, 'manage extensions');
    if (this.#services.settings.extensions.enabled) return;
    throw new ApiError(
      403,
      'extensions_disabled',
      'Extensions are off. They are trusted code; to allow them, set PORTHOLE_ENABLE_EXTENSIONS=true or the option extensions.enabled.',
    );
  }

  /** A new version is stored only once it has started, so a failed upgrade leaves the old one running. */
  async import(principal: Principal, bytes: Uint8Array): Promise<{ id: string; isNew: boolean }> {
    this.requireManager(principal);
    const { db, loaded } = this.#services;
    const bundle = await readBundle(bytes);
    const name = extensionIdOf(bundle.manifest);
    return loaded.inTurn(async () => {
      this.#requireBundled(name);
      const before = await db
        .selectFrom('extensions')
        .select('enabled')
        .where('name', '=', name)
        .executeTakeFirst();
      const values = {
        manifest: JSON.stringify(bundle.manifest),
        digest: bundle.digest,
        bundle: bytes,
        changed_on: new Date().toISOString(),
      };
      const store = (): Promise<{ id: number }> =>
        db
          .insertInto('extensions')
          .values({ ...values, name, enabled: 1 })
          .onConflict((conflict) => conflict.column('name').doUpdateSet(values))
          .returning('id')
          .executeTakeFirstOrThrow();
      await (before?.enabled === 0 ? store() : this.#start(bundle, store));
      return { id: name, isNew: !before };
    });
  }

  async setEnabled(principal: Principal, id: string, enabled: boolean): Promise<void> {
    this.requireManager(principal);
    const { db, loaded } = this.#services;
    await loaded.inTurn(async () => {
      this.#requireBundled(id);
      const row = await db
        .selectFrom('extensions')
        .select(['id', 'bundle'])
        .where('name', '=', id)
        .executeTakeFirst();
      if (!row) throw notFound(`The extension ${id.slice(0, 130)}`);
      const store = async (): Promise<{ id: number }> => {
        await db
          .updateTable('extensions')
          .set({ enabled: Number(enabled), changed_on: new Date().toISOString() })
          .where('id', '=', row.id)
          .execute();
        return row;
      };
      if (enabled && !loaded.all.get(id)?.running)
        await this.#start(await readBundle(row.bundle), store);
      else await store();
      if (!enabled) await loaded.unload(id);
    });
  }

  async delete(
    principal: Principal,
    id: string,
    { withData }: { withData: boolean },
  ): Promise<void> {
    this.requireManager(principal);
    const { db, loaded } = this.#services;
    await loaded.inTurn(async () => {
      this.#requireBundled(id);
      const { entries } = (await this.get(principal, id)).storage;
      if (entries > 0 && !withData) {
        throw new ApiError(
          409,
          'has_data',
          `Deleting ${id} also deletes what it has stored, for good (entries: ${entries}). To go on, add ?delete_data=true. To keep them, disable it instead.`,
        );
      }
      await db.transaction().execute(async (inner) => {
        await inner.deleteFrom('extensions').where('name', '=', id).execute();
        await inner.deleteFrom('extension_entries').where('extension', '=', id).execute();
      });
      await loaded.unload(id);
    });
  }

  #requireBundled(id: string): void {
    const source = this.#services.loaded.all.get(id)?.source;
    if (source === 'built_in') throw badRequest(`${id} is built in, and cannot be changed.`);
    if (source === 'folder')
      throw badRequest(
        `${id} is loaded from a folder. Take it out of PORTHOLE_LOCAL_EXTENSIONS first.`,
      );
  }

  async #start(bundle: Bundle, store: () => Promise<{ id: number }>): Promise<void> {
    const { loaded } = this.#services;
    const running: RunningExtension = await loaded.prepare(bundle).catch((error: unknown) => {
      throw refuseBundle(
        `The extension did not start, so nothing was changed. ${error instanceof Error ? error.message : String(error)}`,
      );
    });
    try {
      loaded.swap({ ...bundle, source: 'bundle', installation: (await store()).id, running });
    } catch (error) {
      await running.stop();
      throw error;
    }
  }
}
