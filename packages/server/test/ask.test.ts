import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startModel } from '@porthole/test-support/model';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createShopDataset, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { COMPILE_CACHE, startPorthole } from './support/harness.ts';
import { CLI } from './support/server-process.ts';

const TOTAL = 'SELECT SUM(amount) AS total FROM orders';

async function start(options = {}, extraSql = '') {
  const model = await startModel();
  const server = startPorthole({
    model: {
      provider: 'anthropic',
      name: 'any-model',
      baseUrl: model.url,
      apiKey: model.apiKey,
      ...options,
    },
  });
  onTestFinished(() => server.close().finally(model.stop));
  await writeDuckDbFile(
    server,
    'shop.duckdb',
    `${SHOP_SQL}; CREATE TABLE people (id INT PRIMARY KEY); CREATE TABLE "Visits" (person INT REFERENCES people (id)); ${extraSql}`,
  );
  const { datasetId, connectionId } = await createShopDataset(server.operator, {
    description: 'What was sold',
    columns: [
      { column_name: 'segment', ai: 'values' },
      { column_name: 'paid', ai: 'hidden' },
    ],
    metrics: [
      { metric_name: 'revenue', expression: 'SUM(amount)' },
      { metric_name: 'settled', expression: 'COUNT(*) FILTER (WHERE paid)' },
    ],
  });
  await server.operator.create('/v1/rowlevelsecurity', {
    name: 'Own',
    tables: [datasetId],
    filter_type: 'Base',
    roles: ['operator'],
    clause: 'tenant = {{ user.tenant_id }}',
  });
  await server.operator.put(`/v1/dataset/${datasetId}/grants`, {
    grants: [{ permission: 'sql', all_tenants: true }],
  });
  const ask = async (replies: unknown[], more = {}, client = server.operator) => {
    model.replies.push(...replies);
    return (
      await client.post('/v1/ask', {
        connection_id: connectionId,
        question: 'How much did we sell?',
        ...more,
      })
    ).body;
  };
  return { server, model, ask, connectionId };
}

describe.each(['anthropic', 'openai'])('through the %s client', (provider) => {
  it("answers under the asker's row rules, and shows the SQL and the tokens", async () => {
    const { server, model, ask } = await start({ provider });
    const { result } = await ask(
      [`Here it is:\n\`\`\`json\n${JSON.stringify({ sql: TOTAL, message: 'All sales.' })}\n\`\`\``],
      {},
      server.tenant('acme'),
    );
    expect(result).toMatchObject({
      kind: 'answer',
      sql: TOTAL,
      rows: [{ total: 60.75 }],
      attempts: 1,
      usage: { input_tokens: 100, cached_input_tokens: 80, output_tokens: 10 },
    });
    expect(model.requests[0]).toMatchObject({
      path: provider === 'openai' ? '/v1/chat/completions' : '/v1/messages',
      body: { model: 'any-model' },
    });
  });

  it('says that the key was refused, without the key', async () => {
    const { server, ask } = await start({ provider, apiKey: 'a-wrong-key' });
    expect(await ask([])).toEqual({
      code: 'model_failed',
      message: "The model's provider refused the API key.",
    });
    expect(server.logs.join()).not.toContain('a-wrong-key');
  });
});

it('shows the model only what the asker may see, marked for caching and hashed', async () => {
  const { server, model, ask } = await start();
  const versions = [];
  for (const client of [server.operator, server.operator, server.tenant('acme')])
    versions.push((await ask([{ sql: TOTAL }], {}, client)).result.schema_version);
  const [whole, , tenants] = model.requests.map(({ system }) => system);
  for (const part of [
    'main.people(id integer PK)',
    'main."Visits"(person integer -> people.id)',
    '-- What was sold',
    'metric revenue = SUM(amount)',
    `"O'Brien; --"`,
  ]) {
    expect(whole).toContain(part);
  }
  expect(whole).not.toMatch(/paid|settled|globex|salaries/);
  expect(tenants).toContain('e.g. "retail" "trade"');
  expect(tenants).not.toMatch(/people|Brien/);
  expect(model.requests[0].body.system[0].cache_control).toEqual({ type: 'ephemeral' });
  expect([versions[0] === versions[1], versions[0] === versions[2]]).toEqual([true, false]);
});

it('repairs SQL from the error, and gives up after a bound', async () => {
  const { model, ask } = await start();
  const repaired = await ask([{ sql: 'SELECT SUM(amont) FROM orders' }, 'Sorry.', { sql: TOTAL }]);
  expect(repaired.result).toMatchObject({ sql: TOTAL, attempts: 3, usage: { output_tokens: 30 } });
  expect(model.requests[1].messages.at(-1).content).toMatch(/amont[^]*amount/);

  const failed = await ask([
    { sql: 'DROP TABLE orders' },
    { sql: 'SELECT * FROM refunds' },
    { sql: 'SELECT paid FROM orders' },
  ]);
  expect(failed).toMatchObject({
    code: 'no_valid_sql',
    details: { sql: 'SELECT paid FROM orders' },
  });
  expect(model.requests).toHaveLength(6);
});

it('passes on a clarifying question or a gap in the data, and takes a follow-up', async () => {
  const { model, ask } = await start();
  expect((await ask([{ unanswerable: 'There are no refunds.' }])).result).toMatchObject({
    kind: 'unanswerable',
    message: 'There are no refunds.',
  });
  expect((await ask([{ clarification: 'Which year?' }])).result).toMatchObject({
    kind: 'clarification',
    message: 'Which year?',
  });
  await ask([{ sql: TOTAL }], {
    question: '2024',
    history: [{ question: 'How much?', message: 'Which year?' }],
  });
  expect(model.requests.at(-1).messages.map(({ content }) => content)).toEqual([
    'How much?',
    '{"clarification":"Which year?"}',
    '2024',
  ]);
});

it('shows an index first when the schema is over budget, and then the chosen tables', async () => {
  const many = Array.from(
    { length: 150 },
    (_, index) => `CREATE TABLE archive_${index} (a INT, b INT);`,
  ).join('');
  const { model, ask } = await start({ schemaTokens: 300 }, many);
  expect(
    (
      await ask([{ tables: ['main.orders', 'invented'] }, { sql: TOTAL }], {
        question: 'Total of the orders?',
      })
    ).result.rows,
  ).toEqual([{ total: 960.75 }]);
  const [index, chosen] = model.requests.map(
    ({ system }) => /<(?:index|schema)>\n([^]*)\n<\//.exec(system)[1],
  );
  expect([index.length <= 900, index.split('\n')[0], /more tables/.test(index)]).toEqual([
    true,
    'main.orders -- What was sold',
    true,
  ]);
  expect(chosen).toMatch(/^main\.orders\(id integer/);
  expect(chosen).not.toContain('archive');
});

it('says how to configure a model when there is none', async () => {
  const server = startPorthole();
  onTestFinished(() => server.close());
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  await createShopDataset(server.operator);
  expect((await server.operator.post('/v1/ask', { question: 'Anything?' })).body).toMatchObject({
    code: 'model_not_configured',
    message: expect.stringContaining('PORTHOLE_MODEL'),
  });
});

it('scores questions by their results with porthole eval', async () => {
  const { server, model, connectionId } = await start();
  const file = join(server.dataDir, 'questions.jsonl');
  const cases = [
    { question: 'By tenant', sql: 'SELECT tenant, COUNT(*) FROM orders GROUP BY 1' },
    { question: 'Largest first', sql: 'SELECT id FROM orders ORDER BY amount DESC' },
  ];
  writeFileSync(file, `\uFEFF${cases.map((one) => JSON.stringify(one)).join('\r\n')}\r\n`);
  model.replies.push(
    { sql: 'SELECT SUM(1) AS n, tenant FROM orders GROUP BY 2 ORDER BY 1' },
    { sql: 'SELECT id FROM orders ORDER BY id' },
  );
  const env = {
    ...COMPILE_CACHE,
    PORTHOLE_DATA_DIR: server.dataDir,
    PORTHOLE_MODEL_PROVIDER: 'openai',
    PORTHOLE_MODEL: 'm',
    PORTHOLE_MODEL_BASE_URL: model.url,
    PORTHOLE_MODEL_API_KEY: model.apiKey,
  };
  const args = [CLI, 'eval', file, '--connection', String(connectionId)];
  const [code, output] = await new Promise((resolve) =>
    execFile(process.execPath, args, { env }, (error, stdout, stderr) =>
      resolve([error?.code, stdout + stderr]),
    ),
  );
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/^pass By tenant\nFAIL Largest first\n +other values[^]*1 of 2 gave/),
  ]);
});

it('shows SQL that fails only as it runs', async () => {
  const { ask } = await start();
  const sql = 'SELECT CAST(segment AS INTEGER) FROM orders';
  expect(await ask([{ sql }])).toMatchObject({ code: 'query_failed', details: { sql } });
});

it("tells a tenant's model of the keys among its granted tables, and quotes reserved names", async () => {
  const { server, model, ask, connectionId } = await start(
    {},
    'CREATE TABLE pets (id INT PRIMARY KEY); CREATE TABLE calls (pet INT REFERENCES pets (id), person INT REFERENCES people (id), "order" INT)',
  );
  for (const table_name of ['pets', 'calls']) {
    const id = await server.operator.create('/v1/dataset', {
      connection_id: connectionId,
      table_name,
    });
    await server.operator.put(`/v1/dataset/${id}/grants`, {
      grants: [{ permission: 'sql', all_tenants: true }],
    });
  }
  await ask([{ sql: TOTAL }], {}, server.tenant('acme'));
  const shown = JSON.stringify(model.requests);
  expect(shown).toContain('pets(id integer PK)');
  expect(shown).toContain(
    String.raw`calls(pet integer -> pets.id, person integer, \"order\" integer)`,
  );
});
