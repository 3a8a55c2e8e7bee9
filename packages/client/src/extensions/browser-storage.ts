import type { ExtensionContext, User } from '@porthole/extension-kit';

type Stores = ExtensionContext['storage']['local'];
type Area = 'localStorage' | 'sessionStorage';

/** Each part is encoded, so that none can pass for two. */
function prefixOf(...parts: string[]): string {
  return `${['porthole-extension', ...parts].map(encodeURIComponent).join('/')}/`;
}

export function toJson(value: unknown): string {
  const text = JSON.stringify(value) as string | undefined;
  if (text === undefined)
    throw new TypeError('A stored value must be JSON. Use remove() for none.');
  return text;
}

export function browserStores(area: Area, server: string, id: string, user: User): Stores {
  const tenant = user.tenantId === null ? 'operator' : `tenant:${user.tenantId}`;
  function storeOf(owner: string): Stores['shared'] {
    const prefix = prefixOf(server, id, tenant, owner);
    return {
      get: async (key) => {
        const text = window[area].getItem(prefix + key);
        return text === null ? undefined : (JSON.parse(text) as never);
      },
      set: async (key, value) => window[area].setItem(prefix + key, toJson(value)),
      remove: async (key) => window[area].removeItem(prefix + key),
    };
  }
  return { ...storeOf(`${user.kind}:${user.id}`), shared: storeOf('shared') };
}

/** Removes what this server's extensions have left, but for those that are `installed`. */
export function clearUninstalled(server: string, installed: string[]): void {
  const ours = prefixOf(server);
  const kept = installed.map((id) => prefixOf(server, id));
  try {
    for (const area of [localStorage, sessionStorage]) {
      for (const key of Object.keys(area)) {
        if (key.startsWith(ours) && !kept.some((prefix) => key.startsWith(prefix)))
          area.removeItem(key);
      }
    }
  } catch {
    // Where the browser refuses storage, nothing was stored.
  }
}
