import { guestTokenRequestSchema, type GuestTokenResponse } from '@porthole/protocol';
import { Hono } from 'hono';
import { badRequest } from '../http/api-error.ts';
import type { AppEnv } from '../http/context.ts';
import { readJson } from '../http/read-request.ts';
import type { Services } from '../services.ts';
import { requireRole } from './permissions.ts';
import { canRead } from './reading.ts';

export function guestRoutes({ tokens, charts, datasets }: Services): Hono<AppEnv> {
  return new Hono<AppEnv>().post('/security/guest_token', async (c) => {
    const minter = c.get('principal');
    requireRole(minter, 'admin', 'mint guest tokens');
    const { user, resources, rls } = await readJson(c, guestTokenRequestSchema);
    if (rls.length > 0) throw badRequest('Row rules in guest tokens are not supported.');

    for (const { type, id } of resources) {
      const row = await (type === 'chart' ? charts : datasets).find(id);
      if (!row || !canRead(minter, type, row)) throw badRequest(`The ${type} ${id} was not found.`);
    }
    const { tenantId, attributes, scopes } = minter;
    const token = await tokens.signGuest({
      user,
      resources,
      tenant_id: tenantId,
      attributes,
      scopes,
    });
    return c.json({ token } satisfies GuestTokenResponse);
  });
}
