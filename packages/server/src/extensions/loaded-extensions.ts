import { stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { extensionIdOf } from '@porthole/protocol';
import type { Services } from '../services.ts';
import { BUILT_IN } from './built-in/index.ts';
import { readBuiltFolder, readBundle, type Bundle } from './bundle.ts';
import { loadServerModule } from './load-module.ts';
import { RunningExtension, type Host } from './running-extension.ts';

/** An extension that is on, as this server has it. */
export interface Loaded extends Bundle {
  source: 'built_in' | 'bundle' | 'folder';
  /** Another for each installation, so that a new one finds nothing of the last one's. */
  installation: number;
  running?: RunningExtension;
  error?: string;
}

/** Without a notice of change, how soon another server's, or a folder's, is followed. */
const RECHECK_MS = 1000;

/** Keeps what runs on this server in step with the metadata database and the local folders. */
export class LoadedExtensions {
  readonly #host: Host & Pick<Services, 'changes'>;
  readonly #loaded = new Map<string, Loaded>();
  readonly #folders = new Map<string, { changedAt: number; bundle: Bundle | undefined }>();
  /** Versions that would not start, by digest. They are not tried again until something changes. */
  readonly #failures = new Map<string, string>();
  #turn: Promise<unknown> = Promise.resolve();
  /** A check that waits for its turn, and so will see whatever changes until then. */
  #nextCheck: Promise<void> | undefined;
  #checked = { stamp: '', at: 0, done: Promise.resolve() };

  constructor(host: Host & Pick<Services, 'changes'>) {
    this.#host = host;
  }

  get all(): ReadonlyMap<string, Loaded> {
    return this.#loaded;
  }

  async start(): Promise<void> {
    for (const { module, ...bundle } of BUILT_IN) {
      const running = new RunningExtension(extensionIdOf(bundle.manifest), module, this.#host);
      await running.activate(undefined);
      this.swap({ ...bundle, source: 'built_in', installation: 0, running });
    }
    await this.follow();
    await this.#turn;
  }

  /** Catches up with any change. */
  follow(): Promise<void> {
    const { settings, changes } = this.#host;
    const isDue =
      this.#checked.stamp !== changes.stamp || Date.now() - this.#checked.at > RECHECK_MS;
    if (settings.extensions.enabled && isDue) {
      const check = (): Promise<void> => {
        this.#nextCheck = undefined;
        return this.#sync();
      };
      this.#nextCheck ??= this.inTurn(check).catch((error: unknown) =>
        settings.logger.warn(
          { reason: (error as Error).message },
          'Extensions could not be checked',
        ),
      );
      // One that hangs as it starts must not hold up every request.
      const patience = new Promise<void>((go) => setTimeout(go, RECHECK_MS / 2).unref());
      this.#checked = {
        stamp: changes.stamp,
        at: Date.now(),
        done: Promise.race([this.#nextCheck, patience]),
      };
    }
    return this.#checked.done;
  }

  /** One change at a time. */
  inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(change);
    this.#turn = result.catch(() => undefined);
    return result;
  }

  /** Starts a bundle beside any version that is running. It serves nothing until `swap`. */
  async prepare(bundle: Bundle): Promise<RunningExtension> {
    const id = extensionIdOf(bundle.manifest);
    const running = new RunningExtension(id, loadServerModule(bundle), this.#host);
    await running.activate(this.#loaded.get(id)?.running);
    this.#failures.delete(bundle.digest);
    return running;
  }

  /** No request sees both versions, or neither. */
  swap(next: Loaded): void {
    const id = extensionIdOf(next.manifest);
    void this.#loaded.get(id)?.running?.stop();
    this.#loaded.set(id, next);
    next.running?.attach();
  }

  async unload(id: string): Promise<void> {
    const running = this.#loaded.get(id)?.running;
    this.#loaded.delete(id);
    await running?.stop();
  }

  close(): Promise<unknown> {
    return this.inTurn(() => Promise.all([...this.#loaded.keys()].map((id) => this.unload(id))));
  }

  async #sync(): Promise<void> {
    const { db } = this.#host;
    const rows = await db
      .selectFrom('extensions')
      .select(['id', 'name', 'digest'])
      .where('enabled', '=', 1)
      .orderBy('id')
      .execute();
    const local = new Map(
      (await this.#readFolders()).map((bundle) => [extensionIdOf(bundle.manifest), bundle]),
    );
    for (const [id, { source }] of this.#loaded) {
      if (source !== 'built_in' && !local.has(id) && !rows.some(({ name }) => name === id))
        await this.unload(id);
    }
    const isNew = (id: string, digest: string): boolean =>
      this.#loaded.get(id)?.digest !== digest &&
      !(this.#loaded.has(id) && this.#failures.has(digest));
    for (const [id, bundle] of local)
      if (isNew(id, bundle.digest))
        await this.#load({ ...bundle, source: 'folder', installation: 0 });
    for (const row of rows.filter(({ name }) => !local.has(name))) {
      const known = this.#loaded.get(row.name);
      if (known) Object.assign(known, { installation: row.id, source: 'bundle' });
      if (!isNew(row.name, row.digest)) continue;
      const stored = await db
        .selectFrom('extensions')
        .select('bundle')
        .where('id', '=', row.id)
        .executeTakeFirst();
      const bundle =
        stored &&
        (await readBundle(stored.bundle).catch((error: unknown) =>
          this.#report(row.name, row.digest, error),
        ));
      if (typeof bundle === 'object')
        await this.#load({ ...bundle, source: 'bundle', installation: row.id });
    }
  }

  /** Where a new version fails, the old one goes on. */
  async #load(next: Loaded): Promise<void> {
    const id = extensionIdOf(next.manifest);
    try {
      this.swap({ ...next, running: await this.prepare(next) });
    } catch (cause) {
      this.#loaded.set(id, {
        ...(this.#loaded.get(id) ?? next),
        error: this.#report(id, next.digest, cause),
      });
    }
  }

  failureOf(digest: string): string | undefined {
    return this.#failures.get(digest);
  }

  #report(extension: string, digest: string, error: unknown): string {
    const reason = error instanceof Error ? error.message : String(error);
    if (!this.#failures.has(digest))
      this.#host.settings.logger.error({ extension, reason }, 'An extension could not be started');
    this.#failures.set(digest, reason);
    return reason;
  }

  /** A build writes its manifest last. While there is none, the last build stays. */
  async #readFolders(): Promise<Bundle[]> {
    const { settings } = this.#host;
    for (const folder of settings.extensions.folders) {
      const built = resolve(/* turbopackIgnore: true */ folder, 'dist');
      const known = this.#folders.get(folder);
      const changedAt = await stat(join(built, 'manifest.json')).then(
        ({ mtimeMs }) => mtimeMs,
        () => 0,
      );
      if (known && (changedAt === known.changedAt || changedAt === 0)) continue;
      const bundle = await readBuiltFolder(built).catch((error: unknown) => {
        const reason =
          changedAt === 0
            ? 'It is not built. Run: porthole-extension dev'
            : (error as Error).message;
        settings.logger.warn({ folder, reason }, 'A local extension could not be read');
        return known?.bundle;
      });
      this.#folders.set(folder, { changedAt, bundle });
    }
    return [...this.#folders.values()].flatMap(({ bundle }) => bundle ?? []);
  }
}
