import type { Role, StorageEntry, StorageResource } from '@porthole/protocol';

export interface Disposable {
  dispose(): void;
}

/** Whom an extension is acting for. */
export interface User {
  id: string;
  kind: 'user' | 'guest';
  /** Null for the operator. */
  tenantId: string | null;
  roles: Role[];
}

/** Values are JSON. A missing one reads as undefined. */
export interface Store<Options = never> {
  get<Value = unknown>(key: string): Promise<Value | undefined>;
  set(key: string, value: unknown, options?: Options): Promise<void>;
  remove(key: string): Promise<void>;
}

/** The user's own store. `shared` is the one that everyone in the user's tenant has. */
export type UserStore<Own> = Own & { shared: Own };

export type EphemeralStore = Store<{
  /** Seconds. Default 3,600. */
  ttl?: number;
}>;

export interface PersistentStore extends Store<{
  category?: string;
  description?: string;
  encrypted?: boolean;
}> {
  /** Without their values. */
  list(options?: {
    category?: string;
    page?: number;
    pageSize?: number;
  }): Promise<{ count: number; result: StorageEntry[] }>;
}

/** The stores that pages and the server both reach. */
export interface ServerStorage {
  ephemeral: UserStore<EphemeralStore>;
  persistent: UserStore<PersistentStore> & {
    /** For everyone in the tenant who may see that object. It goes when the object does. */
    resource(type: StorageResource, id: number): PersistentStore;
  };
}
