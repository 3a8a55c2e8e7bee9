import { ConnectorError } from '@porthole/connectors';
import type { ConnectionTest, ConnectionTestResult } from '@porthole/protocol';
import type { Principal } from '../access/principal.ts';
import { ApiError } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import { requireValid } from './draft.ts';

/** The user asked, so credentials that were refused are tried again. */
export async function testConnection(
  services: Pick<Services, 'connections' | 'lookups' | 'lookupSessions' | 'signIn'>,
  principal: Principal,
  input: ConnectionTest,
): Promise<ConnectionTestResult> {
  const draft = await services.connections.draft(principal, input);
  const { connector, tenantId } = draft;
  const configuration = requireValid(draft);
  const target = { connector, tenantId, configuration };
  await services.lookups.charge(principal);
  services.signIn.forgetRefusal(target);

  const started = performance.now();
  try {
    await services.lookupSessions.run(target, async (open, signal) => {
      const session = await open();
      if (connector.test) await connector.test(session, configuration, signal);
      else await session.query({ sql: 'SELECT 1' }, signal);
    });
  } catch (error) {
    if (!(error instanceof ConnectorError)) throw error;
    // Whatever went wrong, the test itself worked, and the form has something to mend.
    throw new ApiError(400, error.code, error.message, { details: { field: error.field } });
  }
  return { ok: true, duration_ms: Math.round(performance.now() - started) };
}
