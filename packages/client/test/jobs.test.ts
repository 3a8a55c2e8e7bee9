import { startGatedWarehouse } from '@porthole/test-support/gated-postgres';
import { postgresMissing } from '@porthole/test-support/postgres';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { ChartObserver, createClient, SqlEditorObserver } from '../src/index.ts';
import { startSqlServer } from './sql/sql-server.ts';

describe.skipIf(postgresMissing)('jobs, on PostgreSQL', () => {
  let postgres, server, connectionId, datasetId;
  let rowLimit = 0;
  beforeAll(async () => {
    postgres = await startGatedWarehouse();
    server = await startSqlServer({ rollups: { enabled: false } });
    const create = async (path, body) => (await server.admin.request('POST', path, { body })).id;
    const { configuration } = postgres;
    connectionId = await create('/v1/connection', {
      name: 'gated',
      type: 'postgres',
      configuration,
    });
    datasetId = await create('/v1/dataset', { connection_id: connectionId, table_name: 'gated' });
  });
  afterAll(async () => {
    await server.close();
    await postgres.stop();
  });
  beforeEach(() => postgres.setGate('shut'));

  /** A client whose waits are shortened. A poll takes the first of `faults` in place of the server. */
  function connect() {
    const [sent, faults] = [[], []];
    const getToken = vi.fn(() => 'admin');
    const client = createClient({
      url: 'http://localhost/api',
      getToken,
      async fetch(url, init) {
        const request = new Request(url, init);
        const prefer = request.headers.get('prefer');
        if (prefer) request.headers.set('prefer', prefer.replace(/wait=\d+/, 'wait=0.05'));
        sent.push({ method: init.method, path: url.split('/api')[1] });
        if (prefer && init.method === 'GET' && faults.length > 0) return faults.shift()();
        return server.porthole.fetch(request);
      },
    });
    const query = { columns: ['stamp'], row_limit: (rowLimit += 1) };
    const definition = { datasetId, type: 'bar', query };
    function chart() {
      const observer = new ChartObserver(client, { queriesOf: () => undefined });
      onTestFinished(() => observer.cancel());
      return { observer, state: observer.snapshot, done: observer.show({ definition }) };
    }
    const paths = (method) => sent.filter((one) => one.method === method).map(({ path }) => path);
    return { client, definition, chart, faults, getToken, paths };
  }
  const jobOf = (state) => vi.waitUntil(() => state().job, { timeout: 15_000 });

  it('follows a job through an expired token, a dropped connection and a proxy error', async () => {
    const { chart, faults, getToken, paths } = connect();
    const { state, done } = chart();
    expect(await jobOf(state)).toMatchObject({ done: 0, total: 1 });
    faults.push(
      () => Response.json({ message: 'Expired' }, { status: 401 }),
      () => Promise.reject(new TypeError('Failed to fetch')),
      () => new Response('Bad gateway', { status: 502 }),
    );
    await expect.poll(() => faults.length).toBe(0);
    await postgres.setGate('open');
    await done;
    expect(state()).toMatchObject({
      status: 'ready',
      job: undefined,
      data: { result: { rowcount: 1 } },
    });
    expect([getToken.mock.calls.length, paths('POST').length, paths('DELETE')]).toEqual([2, 1, []]);
  });

  it('shares a job, and cancels it in the warehouse when its last chart gives up', async () => {
    const { chart, paths } = connect();
    const first = chart();
    const { id } = await jobOf(first.state);
    const second = chart();
    const { elapsed_ms } = await jobOf(second.state);
    first.observer.stop();
    await expect.poll(() => second.state().job.elapsed_ms).toBeGreaterThan(elapsed_ms + 100);
    expect(first.state()).toMatchObject({ status: 'cancelled', job: undefined });
    expect([paths('POST').length, paths('DELETE')]).toEqual([1, []]);
    await expect.poll(postgres.busy).toBe(1);
    second.observer.cancel();
    await expect.poll(postgres.busy).toBe(0);
    expect(paths('DELETE')).toEqual([`/v1/job/${id}`]);
  });

  it('cancels the job of a stale filter', async () => {
    const { chart, definition, paths } = connect();
    const { observer, state } = chart();
    const { id } = await jobOf(state);
    void observer.show({ definition, filters: [{ col: 'stamp', op: 'IS NOT NULL' }] });
    await expect.poll(() => state().job?.id ?? id).not.toBe(id);
    await expect.poll(() => paths('DELETE')).toEqual([`/v1/job/${id}`]);
  });

  it('sends the request again for a lost job, but only once', async () => {
    const { client, chart, paths } = connect();
    const { state, done } = chart();
    const lose = (id) => client.transport.request('DELETE', `/v1/job/${id}`);
    const { id } = await jobOf(state);
    await lose(id);
    await expect.poll(() => state().job.id).not.toBe(id);
    await lose(state().job.id);
    await done;
    expect(state()).toMatchObject({
      status: 'error',
      job: undefined,
      error: { code: 'job_not_found' },
    });
    expect(paths('POST')).toHaveLength(2);
  });

  it("shows and cancels the SQL editor's job, and gives a job's own error", async () => {
    const editor = new SqlEditorObserver(
      connect().client.transport,
      'SELECT 1 / (stamp - stamp) FROM gated',
    );
    await editor.open({ connectionId });
    void editor.run();
    await jobOf(editor.snapshot);
    editor.cancel();
    expect(editor.snapshot()).toMatchObject({ job: undefined, wasCancelled: true });
    await expect.poll(postgres.busy).toBe(0);
    const again = editor.run();
    await jobOf(editor.snapshot);
    await postgres.setGate('open');
    await again;
    expect(editor.snapshot().job).toBeUndefined();
    expect(editor.snapshot().error.message).toContain('division by zero');
  });
});
