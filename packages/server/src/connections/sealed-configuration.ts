import type { FormValues } from '@porthole/protocol';
import { ApiError } from '../http/api-error.ts';
import { UnreadableSecretError, type Keyring } from '../secrets/keyring.ts';
import type { ConnectionRow } from '../store/tables.ts';

type Owner = Pick<ConnectionRow, 'tenant_id' | 'type'>;

function contextOf({ tenant_id, type }: Owner): string {
  return JSON.stringify(['connection', tenant_id, type]);
}

export function sealConfiguration(keyring: Keyring, owner: Owner, values: FormValues): string {
  return keyring.seal(JSON.stringify(values), contextOf(owner));
}

/** Undefined when its key is lost. The connection can then still be listed, retyped and deleted. */
export function openConfiguration(keyring: Keyring, row: ConnectionRow): FormValues | undefined {
  try {
    return JSON.parse(keyring.open(row.sealed_configuration, contextOf(row))) as FormValues;
  } catch (error) {
    if (error instanceof UnreadableSecretError) return undefined;
    throw error;
  }
}

export function unreadableConfiguration(): ApiError {
  return new ApiError(
    409,
    'secrets_unreadable',
    "The connection was encrypted with a key that is not among the server's secret keys. Restore that key, or enter the connection's settings again.",
  );
}
