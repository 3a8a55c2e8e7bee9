import type { Call } from '@porthole/extension-kit/server';
import {
  ephemeralInputSchema,
  storageEntryInputSchema,
  storageKeySchema,
  storageListQuerySchema,
  storageResourceSchema,
} from '@porthole/protocol';
import type { Principal } from '../../access/principal.ts';
import { parseInput } from '../../http/read-request.ts';
import type { Services } from '../../services.ts';
import { readEphemeral, removeEphemeral, writeEphemeral } from './ephemeral.ts';
import { listEntries, readEntry, removeEntry, writeEntry } from './persistent.ts';
import { placeFor, type Place, type StorageScope } from './place.ts';

type Storage = Call['storage'];

const keyOf = (key: string): string => parseInput(storageKeySchema, key);

/** The routes store any text, and call it JSON unless told otherwise. */
function valueOf({ type, text }: { type: string; text: string }): unknown {
  try {
    return /json/i.test(type) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** An extension's stores for one caller, under the same checks as the routes. */
export function storesFor(services: Services, extension: string, principal: Principal): Storage {
  const at = (scope: StorageScope, access: 'read' | 'write'): Promise<Place> =>
    placeFor(services, extension, principal, scope, access);

  const ephemeral = (scope: StorageScope): Storage['ephemeral']['shared'] => ({
    get: async (key) =>
      (await readEphemeral(services, await at(scope, 'read'), keyOf(key))) as never,
    set: async (key, value, options) =>
      writeEphemeral(
        services,
        await at(scope, 'write'),
        keyOf(key),
        parseInput(ephemeralInputSchema, { value, ...options }),
      ),
    remove: async (key) => removeEphemeral(services, await at(scope, 'write'), keyOf(key)),
  });

  const persistent = (scope: StorageScope): Storage['persistent']['shared'] => ({
    async get(key) {
      const entry = await readEntry(services, await at(scope, 'read'), keyOf(key));
      return (entry && valueOf(entry)) as never;
    },
    async set(key, value, { encrypted, ...options } = {}) {
      const input = parseInput(storageEntryInputSchema, {
        ...options,
        value: JSON.stringify(value),
        is_encrypted: encrypted,
      });
      await writeEntry(services, await at(scope, 'write'), keyOf(key), input);
    },
    remove: async (key) => removeEntry(services, await at(scope, 'write'), keyOf(key)),
    list: async ({ pageSize, ...options } = {}) =>
      listEntries(
        services,
        await at(scope, 'read'),
        parseInput(storageListQuerySchema, { ...options, page_size: pageSize }),
      ),
  });

  return {
    ephemeral: { ...ephemeral('user'), shared: ephemeral('global') },
    persistent: {
      ...persistent('user'),
      shared: persistent('global'),
      resource: (type, id) => persistent(parseInput(storageResourceSchema, { type, id })),
    },
  };
}
