import { afterAll, afterEach, beforeAll, expect, it, vi } from 'vitest';
import { ExtensionHost } from '../../src/extensions/index.ts';
import { startSqlServer } from '../sql/sql-server.ts';

let server;
beforeAll(async () => void (server = await startSqlServer()));
afterAll(() => server.close());
afterEach(() => void vi.useRealTimers());

const never = () => new Promise(() => {});

function define(module, { id = 'acme.one', revision = '1', events = [] as string[] } = {}) {
  const contributes = { commands: [{ command: `${id}.go`, title: 'Go' }] };
  const load = vi.fn(async () => module);
  return { id, revision, load, manifest: { activationEvents: events, contributes } };
}

function hostWith(definitions, role = 'admin') {
  const host = new ExtensionHost(server.transportOf(role));
  const said: string[] = [];
  host.listen(({ message }) => said.push(message));
  host.provide('installed', definitions);
  return { host, said };
}

const answering = (run) => ({ activate: ({ id, commands }) => commands.register(`${id}.go`, run) });

async function contextOf(id, role) {
  const { host } = hostWith([define({ activate: vi.fn() }, { id })], role);
  const [extension] = host.snapshot().extensions;
  await host.activate(extension!);
  return vi.mocked((await extension!.load()).activate).mock.calls[0]![0];
}

it('loads an extension once, and only for its own events', async () => {
  const one = define(answering((_target, n) => n + 1));
  const late = define(answering(vi.fn()), { id: 'acme.late', events: ['onLanguage:sql'] });
  const { host } = hostWith([one]);
  host.hold('onLanguage:sql');
  expect(one.load).not.toHaveBeenCalled();
  const both = [1, 2].map((n) => host.execute('acme.one.go', {}, n));
  expect(await Promise.all(both)).toEqual([2, 3]);
  host.provide('installed', [one, late]);
  await expect.poll(() => late.load).toHaveBeenCalledOnce();
  expect(one.load).toHaveBeenCalledOnce();
  await expect(host.execute('nothing')).rejects.toThrow('There is no command "nothing".');
});

it('ends the old version before it starts the new, even if that throws', async () => {
  const steps: string[] = [];
  const old = define({
    activate(context) {
      answering(() => 'old').activate(context);
      context.subscriptions.push({ dispose: () => steps.push('disposed') });
    },
    deactivate: () => Promise.reject(new Error('stuck')),
  });
  const { host, said } = hostWith([old]);
  expect(await host.execute('acme.one.go')).toBe('old');
  host.provide('installed', [
    define(
      answering(() => [...steps, 'new']),
      { revision: '2' },
    ),
  ]);
  expect(await host.execute('acme.one.go')).toEqual(['disposed', 'new']);
  expect(said).toEqual(['acme.one could not stop: stuck']);
  host.provide('installed', []);
  await expect(host.execute('acme.one.go')).rejects.toThrow('There is no command');
});

it('drops what a failed activation added, and tries again when the user asks', async () => {
  const module = answering(() => 'ran');
  const activate = vi.fn(module.activate).mockImplementationOnce((context) => {
    module.activate(context);
    return context.views.register('other', () => null);
  });
  const { host, said } = hostWith([define({ activate })]);
  await expect(host.execute('acme.one.go')).rejects.toThrow('could not start');
  expect(said).toEqual([
    'acme.one could not start: The view "other" is not declared in extension.json.',
  ]);
  expect(await host.execute('acme.one.go')).toBe('ran');
});

it('reports a download, an activation and a command that hang', async () => {
  const { host, said } = hostWith([
    define(answering(never)),
    define({ activate: never }, { id: 'acme.two', events: ['*'] }),
    { ...define({}, { id: 'acme.three', events: ['*'] }), load: never },
  ]);
  await host.activate(host.snapshot().extensions[0]!);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  host.hold('*');
  void host.execute('acme.one.go');
  await vi.advanceTimersByTimeAsync(30_000);
  expect(said).toEqual([
    'acme.two could not start: It did not finish in 15 seconds.',
    'acme.three could not start: It did not finish in 15 seconds.',
    'acme.one has not finished "acme.one.go" after 30 seconds.',
  ]);
});

it('tells every listener, whichever of them throw', async () => {
  const heard = vi.fn();
  function activate({ onSqlEditorEvent }) {
    onSqlEditorEvent(() => JSON.parse('{'));
    onSqlEditorEvent(heard);
  }
  const { host, said } = hostWith([define({ activate })]);
  await host.activate(host.snapshot().extensions[0]!);
  host.tellOfEditor({ type: 'text-changed', sql: 'a' }, {} as never);
  expect(heard).toHaveBeenCalledOnce();
  await expect.poll(() => said[0]).toMatch(/^acme.one failed on text-changed/);
});

it.for(['persistent', 'ephemeral'] as const)('keeps any JSON in %s storage', async (tier) => {
  const id = 'porthole.query-history';
  const [mine, theirs] = [await contextOf(id, 'admin'), await contextOf(id, 'viewer')];
  const [own, other] = [mine.storage[tier], theirs.storage[tier]];
  const key = 'a/b ?#%é';
  for (const value of ['12', '', 0, null, false, { a: ['é'] }]) {
    await own.set(key, value);
    expect(await own.get(key)).toEqual(value);
  }
  expect(await other.get(key)).toBeUndefined();
  await own.shared.set(key, 'ours');
  expect(await other.shared.get(key)).toBe('ours');
  await own.remove(key);
  expect(await own.get(key)).toBeUndefined();
  await expect(own.get('..')).rejects.toThrow('cannot be a storage key');
});

it("reaches a resource's entries, its own routes and the API as the user", async () => {
  const context = await contextOf('porthole.dataset-references', 'admin');
  expect(context.user).toEqual({ id: 'admin', kind: 'user', roles: ['admin'], tenantId: null });
  const store = context.storage.persistent.resource('connection', 1);
  await store.set('note', 1, { category: 'notes', encrypted: true });
  expect(await store.list({ category: 'notes' })).toMatchObject({
    result: [{ key: 'note', is_encrypted: true }],
  });
  const body = { connection_id: 1, sql: 'SELECT * FROM orders' };
  expect(await context.request('POST', 'references', { body })).toMatchObject({
    result: [{ name: 'orders' }],
  });
  await expect(context.requestPorthole('GET', '/v1/chart/99')).rejects.toMatchObject({
    status: 404,
  });
  expect(await context.requestPorthole('GET', '/v1/extensions/active')).toMatchObject({
    installed: expect.arrayContaining(['porthole.query-history']),
  });
});
