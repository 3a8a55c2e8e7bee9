import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SqlEditorObserver } from '../../src/index.ts';
import { startSqlServer } from './sql-server.ts';

let server;
beforeAll(async () => (server = await startSqlServer()));
afterAll(() => server.close());

/** Without the datasets that tests have saved. */
const realTables = ({ tables }) => tables.filter(({ type }) => type === 'table');

describe.for(['rest', 'mcp'] as const)('over %s', (transport) => {
  async function open(sql = '', tokens = ['admin']) {
    const editor = new SqlEditorObserver(server.transportOf(...tokens), sql);
    const events = [];
    editor.on(({ type }) => events.push(type));
    await editor.open({ transport });
    return { editor, events, state: editor.snapshot };
  }

  it('renews a token, and keeps every digit and millisecond', async () => {
    server.requests.length = 0;
    const { editor, state, events } = await open('SELECT * FROM orders ORDER BY id', [
      'old',
      'admin',
    ]);
    await editor.run();
    expect(state().result.rows).toEqual([
      { id: 2, ordered_at: Date.UTC(2024, 1, 1), segment: null, amount: 20.25 },
      {
        id: '9007199254740993',
        ordered_at: Date.UTC(2024, 0, 15, 10, 0, 0, 250),
        segment: 'retail',
        amount: '12345678901234567890.12',
      },
    ]);
    expect(events).toEqual(['run-started', 'run-finished']);
    expect(new Set(server.requests.map(({ path }) => path === '/api/mcp'))).toEqual(
      new Set([transport === 'mcp']),
    );
  });

  it("follows the chosen connection's schema", async () => {
    const { editor, state } = await open('SELECT 1');
    expect(state().databases.map(({ name, is_whole }) => [name, is_whole])).toEqual([
      ['shop', true],
      ['other', true],
    ]);
    await editor.run();
    await editor.chooseConnection(2);
    await editor.describeTable(state().tables[0]);
    expect(state()).toMatchObject({
      sql: 'SELECT 1',
      result: undefined,
    });
    expect(realTables(state())).toMatchObject([{ name: 'notes', columns: [{ name: 'text' }] }]);
  });

  it('works in a database and schema that the connection leaves open', async () => {
    const { editor, state } = await open('SELECT * FROM old');
    await editor.chooseConnection(2, { database: 'shop.duckdb', schema: 'archive' });
    await editor.run();
    expect(state()).toMatchObject({
      error: undefined,
      result: { rows: [{ n: 7 }] },
    });
    expect(realTables(state())).toMatchObject([{ name: 'old' }]);
    expect(await editor.saveAsDataset(`old_${transport}`)).toMatchObject({
      columns: [{ column_name: 'n' }],
    });
  });

  it('pages through every row once, whatever is typed meanwhile, and back', async () => {
    const { editor, state } = await open('SELECT * FROM numbers ORDER BY n');
    await editor.run();
    editor.setSql('SELECT');
    const pages = [state().result];
    while (state().result.truncated && pages.length < 20) {
      await editor.nextPage();
      pages.push(state().result);
    }
    expect(pages.flatMap(({ rows }) => rows.map(({ n }) => n))).toEqual([...Array(2500).keys()]);
    expect(Boolean(pages[0].wasCut)).toBe(transport === 'mcp');
    await editor.previousPage();
    expect(state().result.rows).toEqual(pages.at(-2).rows);
  });

  it('runs only the selection, and drops its rows when the next query is refused', async () => {
    const { editor, state, events } = await open();
    editor.setSql('SELECT 1 AS a;\r\nDROP TABLE orders', { from: 14, to: 0 });
    await editor.run();
    expect(state().result.rows).toEqual([{ a: 1 }]);
    editor.insertText('');
    await editor.run();
    expect(state()).toMatchObject({
      sql: '\nDROP TABLE orders',
      result: undefined,
      error: { message: expect.stringMatching(/SELECT/) },
    });
    expect(events.slice(-3)).toEqual(['run-started', 'error', 'run-failed']);
  });

  it('estimates without running, until the text changes', async () => {
    const { editor, state } = await open('SELECT * FROM numbers');
    await editor.estimateCost();
    expect(state().estimate).not.toBeUndefined();
    expect(state()).toMatchObject({ result: undefined, error: undefined });
    editor.insertText(' LIMIT 1');
    expect(state().estimate).toBeUndefined();
  });

  it('cancels a query that would take minutes', async () => {
    const { editor, state, events } = await open(
      'SELECT sum(a.n * b.n + c.n % (d.n + 1)) FROM numbers a, numbers b, numbers c, numbers d',
    );
    const before = server.requests.length;
    const running = editor.run();
    await expect.poll(() => server.requests.length).toBe(before + 1);
    editor.cancel();
    await running;
    expect(server.requests.at(-1).signal.aborted).toBe(true);
    expect(state()).toMatchObject({ activity: undefined, wasCancelled: true, error: undefined });
    expect(events).toEqual(['run-started', 'run-cancelled']);
  });

  it('saves the SQL that ran as a dataset', async () => {
    const { editor } = await open('SELECT segment FROM orders;');
    await editor.run();
    editor.setSql('nonsense');
    expect(await editor.saveAsDataset(` by_${transport} `)).toMatchObject({
      table_name: `by_${transport}`,
      columns: [{ column_name: 'segment' }],
    });
  });

  it('tells a user with no database what it takes', async () => {
    const { state } = await open('', ['viewer']);
    expect(state()).toMatchObject({
      status: 'error',
      loadError: { message: expect.stringContaining('sql grant') },
    });
  });
});

it('lists every table through a size guard that cuts the list', async () => {
  const tight = await startSqlServer({ mcp: { maxResponseTokens: 500 } });
  const editor = new SqlEditorObserver(tight.admin);
  await editor.open({ transport: 'mcp' });
  await tight.close();
  const names = editor
    .snapshot()
    .tables.flatMap(({ schema, name }) => (schema === 'main' ? name : []));
  expect([names.length, new Set(names).size]).toEqual([42, 42]);
});
