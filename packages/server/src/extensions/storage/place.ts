import type { StorageResource } from '@porthole/protocol';
import { requireRole } from '../../access/permissions.ts';
import type { Principal } from '../../access/principal.ts';
import { requireScope } from '../../access/scopes.ts';
import type { Services } from '../../services.ts';

export type StorageScope = 'global' | 'user' | { type: StorageResource; id: number };

/** Whose entries, of which extension. Every scope lies within one tenant. */
export interface Place {
  extension: string;
  installation: number;
  /** Empty for the operator. */
  tenant: string;
  scope: string;
  resource?: Partial<Record<`${StorageResource}_id`, number>>;
}

export type PlaceNeeds = Pick<
  Services,
  'extensions' | 'charts' | 'dashboards' | 'datasets' | 'connections' | 'rateLimiter'
>;

const WRITE_RATE = { what: 'writes to extension storage', perMinute: 1200 };

export async function placeFor(
  services: PlaceNeeds,
  extension: string,
  principal: Principal,
  scope: StorageScope,
  access: 'read' | 'write',
): Promise<Place> {
  const { charts, dashboards, datasets, connections, rateLimiter } = services;
  const { installation } = services.extensions.require(extension);
  // A guest's name is whatever its minter typed, so it has no entries of its own.
  if (access === 'write' || typeof scope === 'string')
    requireRole(principal, 'viewer', "use an extension's storage");
  if (access === 'write') {
    requireScope(principal, 'write');
    await rateLimiter.take(WRITE_RATE, principal);
  }
  const place = { extension, installation, tenant: principal.tenantId ?? '' };
  if (typeof scope === 'string')
    return { ...place, scope: scope === 'user' ? `user:${principal.id}` : scope };
  const { type, id } = scope;
  await (type === 'connection'
    ? connections.get(principal, id)
    : { chart: charts, dashboard: dashboards, dataset: datasets }[type].requireReadable(
        principal,
        id,
      ));
  return { ...place, scope: `${type}:${id}`, resource: { [`${type}_id`]: id } };
}
