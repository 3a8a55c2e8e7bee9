import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { openStore } from '../src/store/open-store.ts';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'porthole-store-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

it('keeps what was stored when it is opened again', async () => {
  const first = await openStore({ dataDir: folder });
  await first.insertInto('markers').values({ name: 'kept', created_on: '' }).execute();
  await first.destroy();
  const second = await openStore({ dataDir: folder });
  expect(await second.selectFrom('markers').select('name').execute()).toEqual([{ name: 'kept' }]);
  await second.destroy();
});

it('refuses a store from a newer release', async () => {
  const db = await openStore({ dataDir: folder });
  await sql`insert into kysely_migration values ('999-future', '2999-01-01')`.execute(db);
  await db.destroy();
  await expect(openStore({ dataDir: folder })).rejects.toThrow(/newer Porthole/);
});

it('names a file that is no database', async () => {
  writeFileSync(join(folder, 'metadata.sqlite'), 'These bytes are not SQLite. '.repeat(100));
  await expect(openStore({ dataDir: folder })).rejects.toThrow(
    /metadata\.sqlite: file is not a database/,
  );
});
