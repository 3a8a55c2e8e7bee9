// `npm start` answers /api before Next sees it. Here the server code is what Next bundled.
import { startNext } from '../support/app-process.ts';
import { askDuckDb } from '../support/dashboard.ts';
import { expect, test } from '../support/fixtures.ts';
import { readSheet } from '../support/spreadsheet.ts';

const password = 'correct horse battery staple';

test('under `next start`, an Excel export obeys a row rule', async ({ request }) => {
  const app = await startNext({ PORTHOLE_ADMIN_PASSWORD: password });
  async function post(path: string, data: object, token?: string) {
    const headers: Record<string, string> = token ? { Authorization: `Bearer ${token}` } : {};
    const response = await request.post(`${app.url}/api/v1/${path}`, { data, headers });
    await expect(response).toBeOK();
    return response;
  }

  try {
    const { access_token } = await (await post('security/login', { password })).json();
    const grant = {
      user: {},
      resources: [{ type: 'dataset', id: 1 }],
      rls: [],
      tenant_id: 'globex',
    };
    const { token } = await (await post('security/guest_token', grant, access_token)).json();
    const queries = [{ columns: ['tenant'], metrics: ['count'] }];
    const file = await post(
      'chart/data',
      { datasource: { id: 1, type: 'table' }, queries, result_format: 'xlsx' },
      token,
    );
    expect((await readSheet(await file.body())).slice(1)).toEqual(
      await askDuckDb(
        app,
        "SELECT tenant, count(*) FROM orders WHERE tenant = 'globex' GROUP BY 1",
      ),
    );
  } finally {
    await app.stop();
  }
});
