import { expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Chart, Dashboard, DynamicForm, Explorer, SqlEditor } from '../../src/index.ts';
import { DATA } from '../dashboard/show-dashboard.tsx';
import { expectAccessible } from '../dynamic-form/show-form.tsx';
import { named, remote, showExtended } from './show-extended.tsx';

const text = (words) => expect.element(page.getByText(words, { exact: true }).first());
const go = { command: 'go', title: 'Shout' };
const items = [{ command: 'go' }];
const shout = ({ commands }) =>
  commands.register('go', ({ editor }) => editor.setSql(editor.getState().sql.toUpperCase()));

it('shows a declared button before any code, runs it on its own editor, and drops it when disabled', async () => {
  const primary = [{ command: 'go', when: 'sqlEditor.hasText' }];
  const one = remote('one', { commands: [go], menus: { sqlEditor: { primary } } }, shout);
  const changed = vi.fn();
  const { change } = await showExtended(
    ['first', 'second', ''].map((sql) => (
      <SqlEditor key={sql} defaultValue={sql} onChange={changed} />
    )),
    { active: [one] },
  );
  await expect.poll(() => named('button', 'Shout').elements().length).toBe(2);
  expect(one.loaded).not.toHaveBeenCalled();
  await named('button', 'Shout').nth(1).click();
  await expect.poll(() => changed.mock.calls).toEqual([['SECOND']]);
  await change([]);
  await expect.poll(() => named('button', 'Shout').elements()).toEqual([]);
});

it('runs commands from the palette, a shortcut and both menus', async () => {
  const ran = vi.fn();
  const contributes = {
    commands: [
      { command: 'other', title: 'Whisper' },
      { ...go, shortcut: 'Alt+Shift+S' },
    ],
    menus: { sqlEditor: { secondary: items, context: items } },
  };
  const one = remote('one', contributes, ({ commands, notify }) =>
    commands.register('go', ({ editor }) => {
      ran(editor.getState().sql);
      notify('Done.', 'success');
    }),
  );
  await showExtended(<SqlEditor defaultValue="select" />, { active: [one] });
  await named('button', 'More actions').click();
  await named('menuitem', 'Shout').click();
  await expect.element(page.getByText(/Done\./)).toBeVisible();
  await page.getByText('No results yet').click({ button: 'right' });
  await named('menuitem', 'Shout').click();
  await userEvent.keyboard('{Alt>}{Shift>}S{/Shift}{/Alt}{Control>}k{/Control}');
  await expect.element(named('combobox', 'Search commands')).toHaveFocus();
  await expectAccessible();
  await userEvent.keyboard('sho{Enter}');
  await expect.poll(() => ran.mock.calls.flat()).toEqual(Array(4).fill('select'));
});

it("activates a panel when it is opened, with the page's React, and replaces it on an upgrade", async () => {
  const views = { 'sqlEditor.bottom': [{ id: 'panel', name: 'Counter' }] };
  const version = (label) =>
    remote('one', { views }, (context, React) =>
      context.views.register('panel', () => <p>{React.useState(label)[0]}</p>),
    );
  const first = version('First');
  const { change } = await showExtended(<SqlEditor />, { active: [first] });
  await expect.element(named('tab', 'Counter')).toBeVisible();
  expect(first.loaded).not.toHaveBeenCalled();
  await named('tab', 'Counter').click();
  await text('First').toBeVisible();
  await change([version('Second')]);
  await text('Second').toBeVisible();
});

it('fires the events of the start, the places and the names', async () => {
  const fired = ['*', 'onStartupFinished', 'onLanguage:sql', 'onView:sqlEditor.side'];
  fired.push('workspaceContains:shop.sal*', 'workspaceContains:*_fact');
  const quiet = ['onView:chart.toolbar', 'workspaceContains:none', 'onCommand:x'];
  const heard = new Set();
  await showExtended(<SqlEditor />, {
    active: [...quiet, ...fired].map((event, at) =>
      remote(`n${at}`, {}, () => heard.add(event), [event]),
    ),
    routes: { 'GET /v1/dataset': () => ({ result: [{ table_name: 'Sales_Fact' }] }) },
  });
  await expect.poll(() => heard).toEqual(new Set(fired));
});

it('keeps a dashboard working beside views that cannot be fetched or drawn', async () => {
  const widget = (id) => ({ views: { 'dashboard.widgets': [{ id, name: id }] } });
  const toolbar = { 'chart.toolbar': [{ id: 'tool', name: 'Tool', when: 'chart.type == table' }] };
  const { onError, api } = await showExtended(<Dashboard id={5} />, {
    active: [
      { ...remote('lost', widget('a'), vi.fn()), entry_path: '/missing.js' },
      remote('broken', widget('b'), ({ views }) => views.register('b', () => JSON.parse('{'))),
      remote('good', { views: { ...widget('c').views, ...toolbar } }, ({ views }) => {
        views.register('c', ({ dashboard }) => <p>On {dashboard.title}</p>);
        views.register('tool', ({ chart }) => <span>Chart {chart.id}</span>);
      }),
    ],
  });
  await text('On Sales').toBeVisible();
  await expect.poll(() => page.getByText(/^Chart \d$/).elements().length).toBe(1);
  await expect.element(named('group', 'a')).toMatchTextContent('could not be downloaded');
  await expect.element(named('group', 'b')).toMatchTextContent('This could not be shown');
  expect(onError.mock.calls.map(([{ code }]) => code)).toContain('extension_failed');
  expect(api.to(DATA)).toHaveLength(3);
  await expectAccessible();
});

it('offers a declared type in the explorer, and tells its panel and button of the chart', async () => {
  const contributes = {
    commands: [go],
    menus: { explorer: { primary: items } },
    views: { 'explorer.panels': [{ id: 'panel', name: 'Advice' }] },
    chartTypes: [{ name: 'list', title: 'List' }],
  };
  const ran = vi.fn();
  const one = remote('one', contributes, ({ views, commands, chartTypes }) => {
    views.register('panel', ({ explorer }) => <p>About a {explorer.type}</p>);
    chartTypes.register('list', () => null);
    commands.register('go', ran);
  });
  const metrics = [{ metric_name: 'count', expression: 'count(*)' }];
  const dataset = { id: 1, table_name: 'sales', columns: [], metrics };
  await showExtended(<Explorer datasetId={1} />, {
    active: [one],
    routes: { 'GET /v1/dataset/1': () => ({ result: dataset }) },
  });
  await text('List').toBeVisible();
  expect(one.loaded).not.toHaveBeenCalled();
  await page.getByText('Advice').click();
  await page.getByText('List', { exact: true }).click();
  await text('About a list').toBeVisible();
  await named('button', 'Shout').click();
  expect(ran.mock.calls).toMatchObject([[{ explorer: { datasetId: 1, type: 'list' } }]]);
});

it('draws a chart of a declared type, which fails only once that is gone', async () => {
  const one = remote('one', { chartTypes: [{ name: 'list', title: 'List' }] }, ({ chartTypes }) =>
    chartTypes.register('list', ({ rows, columns, onPick }) => (
      <button onClick={() => onPick(rows[0])}>{columns.map(({ name }) => name).join()}</button>
    )),
  );
  const [onError, onSelect] = [vi.fn(), vi.fn()];
  const query = { columns: ['channel'], metrics: ['count'] };
  const { change } = await showExtended(
    <Chart definition={{ type: 'list', datasetId: 1, query }} {...{ onError, onSelect }} />,
    { active: [one] },
  );
  await named('button', 'channel,count').click();
  expect(onSelect.mock.calls[0]![0].filters).toMatchObject([{ col: 'channel' }]);
  expect(onError).not.toHaveBeenCalled();
  await change([]);
  await expect.element(page.getByText(/There is no chart type "list"/)).toBeVisible();
});

it('draws a field by its format, and gives it back with its value', async () => {
  const one = remote('one', { formRenderers: [{ format: 'colour' }] }, ({ formRenderers }) =>
    formRenderers.register('colour', ({ id, onChange }) => (
      <button id={id} type="button" onClick={() => onChange('red')} />
    )),
  );
  const properties = { tint: { type: 'string', title: 'Tint', format: 'colour' } };
  const { change } = await showExtended(
    <DynamicForm loadSchema={async () => ({ type: 'object', properties })} />,
    { active: [one] },
  );
  await named('button', 'Tint').click();
  await change([]);
  await expect.element(named('textbox', 'Tint')).toHaveValue('red');
});

it('keeps browser storage apart, through disabling, until uninstalling', async () => {
  async function open(user) {
    const stores = new Map();
    const active = ['one', 'two'].map((name) =>
      remote(name, {}, ({ storage }) => stores.set(name, storage), ['*']),
    );
    const shown = await showExtended(null, { active, user });
    await expect.poll(() => stores.size).toBe(2);
    return { ...shown, one: stores.get('one'), two: stores.get('two') };
  }
  const [ann, bob] = [await open('ann'), await open('shared')];
  await ann.one.local.set('key', { own: 1 });
  await ann.one.local.shared.set('key', 'ours');
  await ann.two.session.set('key', 2);
  const read = (...stores) => Promise.all(stores.map((store) => store.get('key')));
  expect(await read(bob.one.local, ann.two.local, ann.one.session, bob.one.local.shared)).toEqual([
    undefined,
    undefined,
    undefined,
    'ours',
  ]);
  await ann.change([], ['acme.one']);
  expect(await read(ann.one.local, ann.two.session)).toEqual([{ own: 1 }, undefined]);
});
