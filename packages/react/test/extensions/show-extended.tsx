import { StrictMode } from 'react';
import { vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { PortholeExtensions, useExtensions } from '../../src/extensions.ts';
import { PortholeProvider } from '../../src/index.ts';
import '../../src/styles.css';
import { CHARTS, DASHBOARD, DATA } from '../dashboard/show-dashboard.tsx';
import { failure, fakeApi } from '../support/fake-api.ts';
import { chartDataOver, SALES } from '../support/fake-warehouse.ts';

const modules = new Map();
Object.assign(globalThis, { remoteModules: modules });

export const HISTORY = '/v1/extensions/porthole/query-history/storage/persistent/user/queries';
export const REFERENCES = 'POST /v1/extensions/porthole/dataset-references/api/references';
export const named = (role, name) => page.getByRole(role, { name, exact: true });

/** An entry of the active list. `loaded` is called when its code is run, with the React that it was given. */
export function remote(name, contributes, activate, activationEvents = [] as string[]) {
  const revision = crypto.randomUUID();
  const loaded = vi.fn((React) => ({ activate: (context) => activate(context, React) }));
  modules.set(revision, loaded);
  const { pathname } = new URL(import.meta.url);
  return {
    id: `acme.${name}`,
    revision,
    loaded,
    manifest: { displayName: name, activationEvents, contributes },
    entry_path: `/..${pathname.replace(/[^/]+$/, 'remote-entry.js')}?module=${revision}`,
  };
}

/** Without `active`, the page does not opt in. */
export async function showExtended(children, { active, routes = {}, user = 'ann' } = {} as never) {
  const state = { active, installed: undefined, history: undefined };
  const api = fakeApi({
    'GET /v1/me': () => ({ result: { id: user, kind: 'user', roles: [], tenant_id: 'acme' } }),
    'GET /v1/extensions/active': () => ({ result: state.active, installed: state.installed }),
    'GET /v1/sql/databases': () => ({ result: [{ id: 1, name: 'Shop', type: 'postgres' }] }),
    'GET /v1/sql/tables': () => ({ result: [{ schema: 'shop', name: 'sales', columns: [] }] }),
    'POST /v1/sql': () => ({ result: { columns: [], rows: [], row_count: 0, duration_ms: 3 } }),
    [`GET ${HISTORY}`]: () =>
      state.history ? new Response(state.history) : failure(404, 'None', undefined),
    [`PUT ${HISTORY}`]: ({ body }) => ({ result: (state.history = body.value) }),
    [DATA]: chartDataOver(SALES),
    'GET /v1/dashboard/5': () => ({ result: DASHBOARD }),
    'GET /v1/dashboard/5/charts': () => ({ result: CHARTS }),
    ...routes,
  });
  const onError = vi.fn();
  let refresh;
  function Page() {
    ({ refresh } = useExtensions());
    return children;
  }
  await page.viewport(1100, 850);
  const screen = await render(
    <StrictMode>
      <PortholeProvider url="/api" fetch={api.fetch} locale="en-US">
        <main>
          {active ? (
            <PortholeExtensions onError={onError}>
              <Page />
            </PortholeExtensions>
          ) : (
            children
          )}
        </main>
      </PortholeProvider>
    </StrictMode>,
  );
  function change(next, installed?) {
    Object.assign(state, { active: next, installed });
    return refresh();
  }
  return { api, state, onError, change, unmount: screen.unmount };
}
