import {
  guestTokenRequestSchema,
  type GuestResource,
  type GuestTokenResponse,
} from '@porthole/protocol';
import { checkExpression, checkRule, standardDialect } from '@porthole/query';
import { Hono } from 'hono';
import { contentOf } from '../dashboards/dashboard-content.ts';
import { chartIdsOf } from '../dashboards/layout.ts';
import { badRequest, forbidden } from '../http/api-error.ts';
import type { AppEnv } from '../http/context.ts';
import { readJson } from '../http/read-request.ts';
import { guestRule } from '../row-rules/row-rules.ts';
import type { Services } from '../services.ts';
import { requireRole } from './permissions.ts';
import type { Principal } from './principal.ts';

/** What proxies and Node let through as a header. */
const MAX_TOKEN_LENGTH = 8000;

/** The ids of the datasets that a resource reads. */
async function datasetsOf(
  { charts, dashboards, datasets, grants }: Services,
  minter: Principal,
  { type, id }: GuestResource,
): Promise<number[]> {
  if (type === 'dataset') {
    const dataset = await datasets.find(id);
    if (dataset && (await grants.permissionOn(minter, dataset)) !== 'none') return [id];
  } else if (type === 'chart') {
    const chart = await charts.findReadable(minter, id);
    if (chart) return [chart.dataset_id];
  } else {
    const dashboard = await dashboards.findReadable(minter, id);
    const placed =
      dashboard && (await charts.readAll(minter, chartIdsOf(contentOf(dashboard).layout)));
    if (placed) return placed.map(({ datasource_id }) => datasource_id);
  }
  throw badRequest(`The ${type} ${id} was not found.`);
}

function minterFor(caller: Principal, tenantId: string | undefined): Principal {
  if (tenantId === undefined || tenantId === caller.tenantId) return caller;
  if (caller.tenantId === null) return { ...caller, tenantId };
  throw forbidden("Only the operator's admins can mint a token for another tenant.");
}

export function guestRoutes(services: Services): Hono<AppEnv> {
  const { tokens, datasets, grants } = services;
  return new Hono<AppEnv>().post('/security/guest_token', async (c) => {
    requireRole(c.get('principal'), 'admin', 'mint guest tokens');
    const { user, resources, rls, tenant_id } = await readJson(c, guestTokenRequestSchema);
    const minter = minterFor(c.get('principal'), tenant_id);
    const granted = (
      await Promise.all(resources.map((one) => datasetsOf(services, minter, one)))
    ).flat();

    // A clause that cannot be applied would refuse every query, so it is refused here, in front of its author.
    for (const rule of rls) {
      const targets = rule.dataset ? [rule.dataset] : [...new Set(granted)];
      for (const id of targets) {
        const dataset = await datasets.find(id);
        const isKnown =
          dataset &&
          (granted.includes(id) || (await grants.permissionOn(minter, dataset)) !== 'none');
        if (!isKnown) throw badRequest(`The dataset ${id} of a row rule was not found.`);
        checkRule(guestRule(rule, minter, dataset), await datasets.checkingContext(dataset));
      }
      if (targets.length === 0)
        checkExpression(rule.clause, standardDialect.grammar, { subqueries: true });
    }

    const token = await tokens.signGuest(minter, { user, resources, rls_rules: rls });
    if (token.length > MAX_TOKEN_LENGTH) {
      throw badRequest(
        `The token would be longer than ${MAX_TOKEN_LENGTH} characters. Give fewer resources, or store the row rules.`,
      );
    }
    return c.json({ token } satisfies GuestTokenResponse);
  });
}
