import {
  ephemeralInputSchema,
  MAX_STORED_BYTES,
  storageKeySchema,
  type StorageEntry,
} from '@porthole/protocol';
import type { ExtensionContext } from '../browser/context.ts';
import type { EphemeralStore, PersistentStore, User, UserStore } from '../common.ts';
import { RequestError } from '../server/request-error.ts';

type Entries = Map<string, { json: string; expires: number; entry: StorageEntry }>;
/** The entries of each store, by where it belongs. */
export type Memory = Map<string, Entries>;

function checkKey(key: string): string {
  const fault = storageKeySchema.safeParse(key).error?.issues[0]?.message;
  if (fault) throw new RequestError(`key: ${fault}`);
  return key;
}

function store(
  memory: Memory,
  place: unknown[],
  may: { read: boolean; write: boolean },
): PersistentStore & EphemeralStore {
  function entries(need: 'read' | 'write'): Entries {
    if (!may[need]) throw new RequestError("Guests may only read a resource's entries.", 403);
    const name = JSON.stringify(place);
    if (!memory.has(name)) memory.set(name, new Map());
    return memory.get(name)!;
  }
  return {
    async get<Value>(key: string) {
      const found = entries('read').get(checkKey(key));
      return found && found.expires > Date.now() ? (JSON.parse(found.json) as Value) : undefined;
    },
    async set(
      key,
      value,
      options: { ttl?: number; category?: string; description?: string; encrypted?: boolean } = {},
    ) {
      const json = JSON.stringify(value) as string | undefined;
      if (json === undefined) throw new RequestError('value: Expected JSON');
      const size = new TextEncoder().encode(json).length;
      if (size > MAX_STORED_BYTES) throw new RequestError('value: Expected at most 16 MiB');
      const seconds =
        place[0] === 'ephemeral' ? ephemeralInputSchema.shape.ttl.parse(options.ttl) : Infinity;
      const entry = {
        key,
        uuid: entries('write').get(key)?.entry.uuid ?? crypto.randomUUID(),
        value_type: 'application/json',
        category: options.category ?? null,
        description: options.description ?? null,
        is_encrypted: options.encrypted ?? false,
        size,
        changed_on: new Date().toISOString(),
      };
      entries('write').set(checkKey(key), { json, expires: Date.now() + seconds * 1000, entry });
    },
    async remove(key) {
      entries('write').delete(checkKey(key));
    },
    async list({ category, page = 0, pageSize = 100 } = {}) {
      const all = [...entries('read').values()]
        .map(({ entry }) => entry)
        .filter((entry) => category === undefined || entry.category === category);
      return { count: all.length, result: all.slice(page * pageSize, (page + 1) * pageSize) };
    },
  };
}

/** A user's view of the stores, kept apart as a server does. `tab` holds the session store. */
export function storageOf(memory: Memory, user: User, tab: Memory): ExtensionContext['storage'] {
  const member = user.kind === 'user';
  function own(kind: string, may: boolean, where = memory): UserStore<ReturnType<typeof store>> {
    const rights = { read: may, write: may };
    return {
      ...store(where, [kind, user.tenantId, user.kind, user.id], rights),
      shared: store(where, [kind, user.tenantId], rights),
    };
  }
  return {
    local: own('local', true),
    session: own('session', true, tab),
    ephemeral: own('ephemeral', member),
    persistent: {
      ...own('persistent', member),
      resource: (type, id) =>
        store(memory, ['resource', user.tenantId, type, id], { read: true, write: member }),
    },
  };
}
