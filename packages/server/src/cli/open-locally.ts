import { OPERATOR_ADMIN, type Principal } from '../access/principal.ts';
import { settingsFromEnvironment } from '../launcher/environment.ts';
import { openWithSample } from '../launcher/shared-porthole.ts';
import type { Services } from '../services.ts';

export interface LocalPorthole extends AsyncDisposable {
  services: Services;
  /** Whoever `PORTHOLE_TOKEN` names, checked each time. Without one, the operator's admin. */
  principal: () => Promise<Principal>;
}

/** For commands that work on the data folder itself. Whoever can run them can read that folder anyway. */
export async function openLocally(): Promise<LocalPorthole> {
  const services = await openWithSample(settingsFromEnvironment(process.env));
  const token = process.env.PORTHOLE_TOKEN?.trim();
  const request =
    token && new Request('http://localhost/', { headers: { authorization: `Bearer ${token}` } });
  return {
    services,
    principal() {
      // A server may be changing the same store.
      services.changes.forget();
      return request
        ? services.authenticator.authenticate(request)
        : Promise.resolve(OPERATOR_ADMIN);
    },
    [Symbol.asyncDispose]: () => services.close(),
  };
}
