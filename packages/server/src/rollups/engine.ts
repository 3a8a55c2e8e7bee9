import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openEmbedded, type EmbeddedDatabase } from '@porthole/connectors';
import type { Frame, RollupShape, Statement } from '@porthole/query';
import type { Services } from '../services.ts';
import { CleanUp } from './clean-up.ts';
import { Digests } from './digests.ts';
import { tableOf, type Built } from './rollup-record.ts';
import { sqlLoaded, sqlText } from './stored-types.ts';
import { createWorkFolder } from './work-folder.ts';

const UNLOAD_AFTER_MS = 3_600_000;
/** So that a query which has just been given the table still finds it. */
const DROP_AFTER_MS = 5000;

interface Loaded {
  id: number;
  table: Promise<string>;
  digests: Digests;
  usedAt: number;
}

/** The embedded DuckDB. Rollups are kept as Parquet in the metadata database, and loaded on first need. */
export class RollupEngine {
  readonly #services: Pick<Services, 'settings' | 'db'>;
  readonly #loaded = new Map<string, Loaded>();
  #opening: Promise<{ database: EmbeddedDatabase; folder: string }> | undefined;
  #names = 0;
  #isClosed = false;

  constructor(services: Pick<Services, 'settings' | 'db'>) {
    this.#services = services;
  }

  async query(sql: string): Promise<Frame> {
    return (await this.#open()).database.query(sql);
  }

  /** For a statement that is likely to come again with other values. */
  async read(statement: Statement): Promise<Frame> {
    return (await this.#open()).database.read(statement);
  }

  async append(table: string, columns: (string | null)[][]): Promise<void> {
    return (await this.#open()).database.append(table, columns);
  }

  /** A table of text columns, which goes at the clean-up. */
  async scratchTable(cleanUp: CleanUp, columns: string[]): Promise<string> {
    const table = `scratch_${(this.#names += 1)}`;
    await this.query(
      `CREATE TABLE ${table} (${columns.map((name) => `${name} VARCHAR`).join(', ')})`,
    );
    cleanUp.defer(() => this.#drop(table));
    return table;
  }

  /** A path for a file, which goes at the clean-up. */
  async scratchFile(cleanUp: CleanUp): Promise<string> {
    const path = join((await this.#open()).folder, `${(this.#names += 1)}.parquet`);
    cleanUp.defer(() => rm(path, { force: true }));
    return path;
  }

  /** SQL for the rows of stored parts, good until the clean-up. */
  async readParts(cleanUp: CleanUp, ids: number[]): Promise<string> {
    const paths: string[] = [];
    for (const id of ids) {
      const { parquet } = await this.#services.db
        .selectFrom('rollup_parts')
        .select('parquet')
        .where('id', '=', id)
        .executeTakeFirstOrThrow();
      paths.push(await this.scratchFile(cleanUp));
      await writeFile(paths.at(-1) as string, parquet);
    }
    return `read_parquet([${paths.map(sqlText).join(', ')}])`;
  }

  /** Makes sure that the build's table is there. */
  async load({ id, shape }: { id: number; shape: RollupShape }, built: Built): Promise<Digests> {
    const key = tableOf(built);
    let loaded = this.#loaded.get(key);
    if (!loaded) {
      const digests = new Digests(this, { table: key, shape, types: built.types }, built.rows);
      loaded = { id, table: this.#load(built), digests, usedAt: 0 };
      this.#loaded.set(key, loaded);
      loaded.table.catch(() => this.#loaded.delete(key));
    }
    loaded.usedAt = Date.now();
    await loaded.table;
    return loaded.digests;
  }

  /** Frees the builds that are unused, or were replaced. */
  async unloadIdle(): Promise<void> {
    if (this.#loaded.size === 0) return;
    const ids = [...this.#loaded.values()].map(({ id }) => id);
    const rows = await this.#services.db
      .selectFrom('rollups')
      .select('built')
      .where('id', 'in', ids)
      .execute();
    const current = new Set(rows.map(({ built }) => built && tableOf(JSON.parse(built) as Built)));
    for (const [key, { table, digests, usedAt }] of this.#loaded) {
      if (Date.now() - usedAt < (current.has(key) ? UNLOAD_AFTER_MS : DROP_AFTER_MS)) continue;
      this.#loaded.delete(key);
      await digests.drop();
      await table.then(
        (name) => this.#drop(name),
        () => undefined,
      );
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const opened = await this.#opening?.catch(() => undefined);
    await opened?.database.close();
    if (opened) await rm(opened.folder, { recursive: true, force: true });
  }

  async #load({ partIds, types, collations }: Built): Promise<string> {
    await using cleanUp = new CleanUp();
    const table = tableOf({ partIds });
    const columns = Object.entries(types).map(
      ([name, type]) => `${sqlLoaded(name, type, collations[name])} AS ${name}`,
    );
    // Sorted, so that a filter on the leading columns skips most blocks.
    const keys = Object.keys(types).filter((name) => !name.startsWith('_m'));
    const order = keys.length > 0 ? `ORDER BY ${keys.join(', ')}` : '';
    await this.query(
      `CREATE OR REPLACE TABLE ${table} AS SELECT ${columns.join(', ')} FROM ${await this.readParts(cleanUp, partIds)} ${order}`,
    );
    return table;
  }

  async #drop(table: string): Promise<void> {
    await this.query(`DROP TABLE ${table}`).catch(() => undefined);
  }

  #open(): Promise<{ database: EmbeddedDatabase; folder: string }> {
    if (this.#isClosed) return Promise.reject(new Error('The server is shutting down.'));
    const { dataDir, rollups } = this.#services.settings;
    this.#opening ??= Promise.resolve().then(async () => {
      let folder: string | undefined;
      try {
        folder = createWorkFolder(dataDir);
        return { folder, database: await openEmbedded(folder, rollups.memoryBytes) };
      } catch (error) {
        this.#opening = undefined;
        if (folder) await rm(folder, { recursive: true, force: true });
        throw error;
      }
    });
    return this.#opening;
  }
}
