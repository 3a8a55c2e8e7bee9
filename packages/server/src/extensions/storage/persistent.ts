import { createHash, randomUUID } from 'node:crypto';
import {
  MAX_STORED_BYTES,
  type ListResponse,
  type StorageEntry,
  type StorageEntryInput,
} from '@porthole/protocol';
import { ApiError, notFound } from '../../http/api-error.ts';
import { UnreadableSecretError } from '../../secrets/keyring.ts';
import type { Services } from '../../services.ts';
import type { Store } from '../../store/open-store.ts';
import { isForeignKeyViolation, readPage, takeTurns } from '../../store/queries.ts';
import type { Place } from './place.ts';

type Needs = Pick<Services, 'settings' | 'db' | 'keyring'>;

const DESCRIBED = [
  'key',
  'uuid',
  'value_type',
  'category',
  'description',
  'key_id',
  'size',
  'changed_on',
] as const;
/** How much of a tenant's quota one user or object may take. */
const SCOPE_SHARE = 0.25;

/** It is also what an encrypted value is bound to, so that one cannot be moved to another's place. */
function slotOf({ extension, tenant, scope }: Place, key: string): string {
  return createHash('sha256')
    .update(JSON.stringify([extension, tenant, scope, key]))
    .digest('base64url');
}

function describe({
  key_id,
  ...entry
}: Omit<StorageEntry, 'is_encrypted'> & { key_id: string | null }): StorageEntry {
  return { ...entry, is_encrypted: key_id !== null };
}

async function requireRoom(
  { settings }: Needs,
  db: Store,
  place: Place,
  slot: string,
  size: number,
): Promise<void> {
  const own = db
    .selectFrom('extension_entries')
    .select(({ fn }) => [fn.countAll().as('entries'), fn.sum('size').as('bytes')])
    .where('extension', '=', place.extension)
    .where('tenant', '=', place.tenant);
  const replaced = await db
    .selectFrom('extension_entries')
    .select('size')
    .where('slot', '=', slot)
    .executeTakeFirst();
  // Shrinking is always allowed, even after the quota was lowered.
  if (replaced && size <= replaced.size) return;
  const limits = [{ query: own, share: 1, whose: 'this tenant' }];
  if (place.scope !== 'global')
    limits.push({
      query: own.where('scope', '=', place.scope),
      share: SCOPE_SHARE,
      whose: place.resource ? 'this object' : 'this user',
    });
  for (const { query, share, whose } of limits) {
    const { entries, bytes } = await query.executeTakeFirstOrThrow();
    const [maxBytes = 0, maxEntries = 0] = [
      settings.extensions.storageBytes,
      settings.extensions.storageEntries,
    ].map((all) => Math.floor(all * share));
    if (
      Number(bytes) + size - (replaced?.size ?? 0) <= maxBytes &&
      (replaced || Number(entries) < maxEntries)
    )
      continue;
    throw new ApiError(
      413,
      'quota_exceeded',
      `${place.extension} may store ${maxBytes} bytes in ${maxEntries} entries for ${whose}. Remove some first.`,
    );
  }
}

export async function listEntries(
  { db }: Needs,
  place: Place,
  query: { category?: string | undefined; page: number; page_size: number },
): Promise<ListResponse<StorageEntry>> {
  const matching = db
    .selectFrom('extension_entries')
    .select(DESCRIBED)
    .where('extension', '=', place.extension)
    .where('tenant', '=', place.tenant)
    .where('scope', '=', place.scope)
    .$if(query.category !== undefined, (all) =>
      all.where('category', '=', query.category as string),
    );
  const { count, rows } = await readPage(matching, query);
  return { count, result: rows.map(describe) };
}

export async function readEntry(
  { db, keyring }: Needs,
  place: Place,
  key: string,
): Promise<{ text: string; type: string } | undefined> {
  const slot = slotOf(place, key);
  const row = await db
    .selectFrom('extension_entries')
    .select(['value', 'value_type', 'key_id'])
    .where('slot', '=', slot)
    .executeTakeFirst();
  if (!row) return undefined;
  const stored = Buffer.from(row.value).toString();
  try {
    return {
      text: row.key_id === null ? stored : keyring.open(stored, slot),
      type: row.value_type,
    };
  } catch (error) {
    throw error instanceof UnreadableSecretError
      ? new ApiError(409, 'secrets_unreadable', `The value cannot be read. ${error.message}`)
      : error;
  }
}

export async function writeEntry(
  services: Needs,
  place: Place,
  key: string,
  input: StorageEntryInput,
): Promise<StorageEntry> {
  const { keyring } = services;
  const { extension, tenant, scope, installation } = place;
  const text = typeof input.value === 'string' ? input.value : JSON.stringify(input.value);
  const size = Buffer.byteLength(text);
  if (size > MAX_STORED_BYTES)
    throw new ApiError(
      413,
      'too_large',
      `A value may have ${MAX_STORED_BYTES} bytes, and this one has ${size}.`,
    );
  const slot = slotOf(place, key);
  const values = {
    value: Buffer.from(input.is_encrypted ? keyring.seal(text, slot) : text),
    key_id: input.is_encrypted ? keyring.currentKeyId : null,
    value_type: input.value_type,
    category: input.category ?? null,
    description: input.description ?? null,
    size,
    changed_on: new Date().toISOString(),
  };
  const written = services.db.transaction().execute(async (db) => {
    await takeTurns(db, `storage ${extension} ${tenant}`);
    // Another server may have just deleted the extension, and its data must not outlive it.
    const isThere =
      installation === 0 ||
      (await db
        .selectFrom('extensions')
        .select('id')
        .where('id', '=', installation)
        .executeTakeFirst());
    if (!isThere) throw notFound(`The extension ${extension}`);
    await requireRoom(services, db, place, slot, size);
    return db
      .insertInto('extension_entries')
      .values({
        ...values,
        ...place.resource,
        slot,
        uuid: randomUUID(),
        extension,
        tenant,
        scope,
        key,
        version: 1,
      })
      .onConflict((conflict) =>
        conflict
          .column('slot')
          .doUpdateSet((is) => ({ ...values, version: is('extension_entries.version', '+', 1) })),
      )
      .returning(DESCRIBED)
      .executeTakeFirstOrThrow();
  });
  return written.then(describe, (error: unknown) => {
    throw isForeignKeyViolation(error) ? notFound('The object') : error;
  });
}

export async function removeEntry({ db }: Needs, place: Place, key: string): Promise<void> {
  await db.deleteFrom('extension_entries').where('slot', '=', slotOf(place, key)).execute();
}
