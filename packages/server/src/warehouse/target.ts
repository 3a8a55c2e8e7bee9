import type { Connector } from '@porthole/connectors';
import type { FormValues } from '@porthole/protocol';

/** Where to sign in, and under whose address policy. */
export interface SignInTarget {
  connector: Connector;
  /** Valid and decrypted. Never log or return it. */
  configuration: FormValues;
  /** The owner of the connection, or of the form being filled in. Null for the operator. */
  tenantId: string | null;
}

/** A stored connection with its runtime values applied. */
export interface WarehouseTarget extends SignInTarget {
  connectionId: number;
  connectionVersion: number;
  cacheSeconds: number | null;
}
