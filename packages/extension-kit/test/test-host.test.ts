import { expect, it, onTestFinished, vi } from 'vitest';
import { RequestError, z } from '../src/server.ts';
import { createTestHost } from '../src/testing.ts';

const manifest = {
  publisher: 'acme',
  name: 'notes',
  version: '1.0.0',
  apiVersion: '^1.0.0',
  browser: 'browser.ts',
  contributes: { views: { 'sqlEditor.side': [{ id: 'notes', name: 'Notes' }] } },
};

it('keeps users, tenants and tabs apart, and lets ephemeral values lapse', async () => {
  const host = await createTestHost({ manifest, browser: { activate() {} } });
  const at = (id: string, tenantId: string) => host.as({ id, tenantId }).storage;
  await at('a', 'one').persistent.set('key', 'own', { category: 'x' });
  await at('a', 'one').persistent.shared.set('key', 'shared');
  const seen = [at('a', 'one'), at('b', 'one'), at('a', 'two')].map(({ persistent }) =>
    Promise.all([persistent.get('key'), persistent.shared.get('key')]),
  );
  expect(await Promise.all(seen)).toEqual([
    ['own', 'shared'],
    [undefined, 'shared'],
    [undefined, undefined],
  ]);
  expect((await at('a', 'one').persistent.list({ category: 'x' })).result).toMatchObject([
    { key: 'key', size: 5 },
  ]);
  await expect(host.as({ kind: 'guest' }).storage.persistent.get('key')).rejects.toThrow('Guests');

  const [first, second] = [await host.as().openPage(), await host.as().openPage()];
  await first.storage.local.set('key', 1);
  await first.storage.session.set('key', 2);
  expect(await second.storage.local.get('key')).toBe(1);
  expect(await second.storage.session.get('key')).toBeUndefined();

  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  await first.storage.ephemeral.set('key', 3, { ttl: 60 });
  expect(await second.storage.ephemeral.get('key')).toBe(3);
  vi.advanceTimersByTime(60_000);
  expect(await second.storage.ephemeral.get('key')).toBeUndefined();
});

it("runs routes, tools and prompts under the caller's role, with the test's data", async () => {
  const host = await createTestHost({
    manifest,
    data: { dataset: (id, user) => ({ name: `${id} for ${user.id}` }) },
    server: {
      activate(context) {
        context.addRoute({
          method: 'PUT',
          path: '/notes/:id',
          role: 'editor',
          async handle(request, { params }) {
            if (params.id === 'taken') throw new RequestError('It is taken.', 409);
            return [params.id, await request.json(), new URL(request.url).search];
          },
        });
        context.addTool({
          name: 'look',
          description: 'Looks.',
          input: z.object({ id: z.number().default(7) }),
          run: ({ id }, { data }) => (id ? data.dataset(id) : data.tables({ connection_id: 1 })),
        });
        context.addPrompt({ name: 'ask', description: 'Asks.', text: ({ topic }) => `${topic}?` });
      },
    },
  });
  const [admin, viewer] = [host.as(), host.as({ id: 'v', roles: ['viewer'] })];
  expect(await admin.request('PUT', '/notes/a%20b', { body: 1, query: { n: 2 } })).toEqual([
    'a b',
    1,
    '?n=2',
  ]);
  await expect(admin.request('PUT', '/notes/taken')).rejects.toMatchObject({ status: 409 });
  expect((await viewer.fetch('/notes/1', { method: 'PUT' })).status).toBe(403);
  expect((await admin.fetch('/notes/1')).status).toBe(404);
  expect(await viewer.callTool('look')).toEqual({ name: '7 for v' });
  await expect(viewer.callTool('look', { id: 'x' })).rejects.toThrow('expected number');
  await expect(viewer.callTool('look', { id: 0 })).rejects.toThrow('needs "data.tables"');
  expect(await viewer.getPrompt('ask', { topic: 'Why' })).toBe('Why?');
  await host.stop();
  await expect(viewer.callTool('look')).rejects.toThrow('"look" is not registered');
});

it('plays the SQL editor to a browser module, and ends it as a page does', async () => {
  const told: string[] = [];
  const host = await createTestHost({
    manifest,
    data: { sql: ({ sql }) => (sql === 'SELECT 1' ? {} : Promise.reject(new Error('No'))) },
    browser: {
      activate(context) {
        context.views.register('notes', () => null);
        expect(() => context.views.register('other', () => null)).toThrow('contributes.views');
        context.commands.register('type', ({ editor }) => editor?.insertText('SELECT 1'));
        context.onSqlEditorEvent(({ type }) => told.push(type));
        context.subscriptions.push({ dispose: () => void told.push('disposed') });
      },
      deactivate: () => told.push('deactivated'),
    },
  });
  const page = await host.as().openPage();
  await page.execute('type');
  await page.editor.run();
  page.editor.setState({ selection: { from: 0, to: 3 } });
  await page.editor.run();
  expect([...page.views.keys()]).toEqual(['notes']);
  await host.stop();
  page.editor.setSql('unheard');
  expect(told.join(' ')).toBe(
    'text-changed run-started run-finished run-started run-failed deactivated disposed',
  );
  expect(page.views.size).toBe(0);
});
