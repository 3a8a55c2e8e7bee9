import type { ExtensionContext } from '@porthole/extension-kit';
import { PortholeError } from '../transport/porthole-error.ts';
import { toJson } from './browser-storage.ts';

type Stores = Pick<ExtensionContext['storage'], 'ephemeral' | 'persistent'>;

const nothing = (): void => undefined;

function missing(error: unknown): undefined {
  if (error instanceof PortholeError && error.status === 404) return undefined;
  throw error;
}

function pathOf(folder: string, key: string): string {
  // An address would take these for the folder, or for its parent.
  if (/^\.{0,2}$/.test(key)) throw new TypeError(`"${key}" cannot be a storage key.`);
  return `${folder}/${encodeURIComponent(key)}`;
}

/** `request` reaches under the extension's `/storage`. */
export function serverStores(request: ExtensionContext['request']): Stores {
  function ephemeral(scope: string): Stores['ephemeral']['shared'] {
    const at = (key: string): string => pathOf(`/ephemeral/${scope}`, key);
    return {
      get: async (key) => (await request<{ result: never }>('GET', at(key)).catch(missing))?.result,
      set: async (key, value, { ttl } = {}) =>
        request('PUT', at(key), { body: { value, ttl } }).then(nothing),
      remove: async (key) => request('DELETE', at(key)).then(nothing),
    };
  }

  function persistent(scope: string): Stores['persistent']['shared'] {
    const folder = `/persistent/${scope}`;
    return {
      get: async (key) => request<never>('GET', pathOf(folder, key)).catch(missing),
      async set(key, value, { category, description, encrypted } = {}) {
        const body = { value: toJson(value), category, description, is_encrypted: encrypted };
        await request('PUT', pathOf(folder, key), { body });
      },
      remove: async (key) => request('DELETE', pathOf(folder, key)).then(nothing),
      list: ({ category, page, pageSize } = {}) =>
        request('GET', `${folder}/`, { query: { category, page, page_size: pageSize } }),
    };
  }

  return {
    ephemeral: { ...ephemeral('user'), shared: ephemeral('global') },
    persistent: {
      ...persistent('user'),
      shared: persistent('global'),
      resource: (type, id) => persistent(`resources/${type}/${id}`),
    },
  };
}
