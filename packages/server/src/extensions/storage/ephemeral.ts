import { ApiError } from '../../http/api-error.ts';
import type { Services } from '../../services.ts';
import type { Place } from './place.ts';

type Needs = Pick<Services, 'keyring' | 'ephemeralValues'>;

const MAX_BYTES = 1_000_000;

function keyOf(
  { keyring }: Needs,
  { extension, installation, tenant, scope }: Place,
  key: string,
): string {
  return `extension:${keyring.hash([extension, installation, tenant, scope, key])}`;
}

export async function readEphemeral(services: Needs, place: Place, key: string): Promise<unknown> {
  const stored = await services.ephemeralValues.get(keyOf(services, place, key));
  return stored && JSON.parse(String(stored));
}

export async function writeEphemeral(
  services: Needs,
  place: Place,
  key: string,
  { value, ttl }: { value: unknown; ttl: number },
): Promise<void> {
  const bytes = Buffer.from(JSON.stringify(value));
  if (bytes.length > MAX_BYTES)
    throw new ApiError(
      413,
      'too_large',
      `An ephemeral value may have ${MAX_BYTES} bytes, and this one has ${bytes.length}.`,
    );
  await services.ephemeralValues.set(keyOf(services, place, key), bytes, ttl);
}

export function removeEphemeral(services: Needs, place: Place, key: string): Promise<void> {
  return services.ephemeralValues.delete(keyOf(services, place, key));
}
