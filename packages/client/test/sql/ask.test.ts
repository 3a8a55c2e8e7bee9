import { startModel } from '@porthole/test-support/model';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { AskObserver } from '../../src/index.ts';
import { startSqlServer } from './sql-server.ts';

let model, server, bare;
beforeAll(async () => {
  model = await startModel();
  server = await startSqlServer({
    model: { provider: 'openai', name: 'stand-in', baseUrl: model.url, apiKey: model.apiKey },
  });
  bare = await startSqlServer();
});
afterAll(async () => {
  model.stop();
  await Promise.all([server.close(), bare.close()]);
});

describe.for(['rest', 'mcp'] as const)('over %s', (transport) => {
  async function open({ admin } = server) {
    const observer = new AskObserver(admin);
    await observer.open({ transport });
    return { observer, last: () => observer.snapshot().turns.at(-1) };
  }

  it('carries a clarification and an answer into follow-ups', async () => {
    const { observer, last } = await open();
    const sql = 'SELECT max(ordered_at) AS latest FROM orders';
    model.replies.push(
      { clarification: 'Which one?' },
      { sql, message: 'The latest.' },
      { unanswerable: 'No weather.' },
    );
    await observer.ask('When was the order?');
    expect(last().answer).toMatchObject({ kind: 'clarification', message: 'Which one?' });
    await observer.ask('The last');
    expect(last().answer).toMatchObject({
      sql,
      rows: [{ latest: Date.UTC(2024, 1, 1) }],
      usage: { input_tokens: 100, cached_input_tokens: 80, output_tokens: 10 },
    });
    await observer.ask('Did it rain?');
    expect(last().answer.kind).toBe('unanswerable');
    expect(model.requests.at(-1).messages.map(({ content }) => content)).toEqual([
      'When was the order?',
      expect.stringContaining('Which one?'),
      'The last',
      expect.stringContaining(sql),
      'Did it rain?',
    ]);
    await observer.chooseConnection(2);
    expect(observer.snapshot().turns).toEqual([]);
  });

  it('asks a cancelled question again in its place', async () => {
    const { observer, last } = await open();
    const asking = observer.ask('How many?');
    observer.cancel();
    await asking;
    expect(last().status).toBe('cancelled');
    model.replies.push({ sql: 'SELECT count(*) AS n FROM orders', message: 'Orders.' });
    await observer.retry();
    expect(observer.snapshot().turns).toMatchObject([{ answer: { rows: [{ n: 2 }] } }]);
    expect(model.requests.at(-1).messages).toHaveLength(1);
  });

  it("passes on the server's advice when it has no model", async () => {
    const { observer, last } = await open(bare);
    await observer.ask('How many?');
    expect(last().error).toMatchObject({
      code: 'model_not_configured',
      message: expect.stringContaining('PORTHOLE_MODEL'),
    });
  });
});
