// Malformed requests made from each route's schema. None may give a 500, hang or tell a secret.
import { afterAll, beforeAll, expect, it } from 'vitest';
import { z } from 'zod';
import { ROUTES } from '../src/operations/route-list.ts';
import { startWithEverything } from './support/every-route.ts';
import { JWT_SECRET } from './support/harness.ts';
import { seeded } from './support/seeded.ts';

const RUNS = Number(process.env.PORTHOLE_TEST_RUNS ?? 40);
const SEED = Number(process.env.PORTHOLE_TEST_SEED ?? 8);
const nested = (depth: number) => JSON.parse(`${'['.repeat(depth)}${']'.repeat(depth)}`);
const ODD_TEXTS = [
  '',
  ' ',
  '\0',
  'a\0b',
  '\uD800',
  '__proto__',
  'constructor',
  'toString',
  "'; DROP TABLE orders; --",
  '{{ user.x }}',
  '{{',
  '%',
  '%E0%A4%A',
  '../../x',
  '\r\nX: y',
  'x'.repeat(5000),
  '('.repeat(300),
  '😀',
  '-1',
  '1e999',
  '99999999999999999999',
  'null',
  '{"a":',
  '[]',
  '{"__proto__":{"x":1}}',
  '0000-00-00',
  '+275760-09-14',
  'segment',
  'ordered_at',
  'amount',
  'count',
];
const ODD_VALUES = [
  ...ODD_TEXTS,
  null,
  true,
  0,
  -1,
  1,
  1.5,
  2 ** 31,
  2 ** 53,
  1e308,
  [],
  [null],
  [[]],
  {},
  { toString: 1 },
  JSON.parse('{"__proto__": {"x": 1}}'),
  nested(25),
  nested(40),
];
const RAW_BODIES = [
  '',
  'null',
  '[]',
  '7',
  '"text"',
  '{',
  '\uFEFF{}',
  '{"a":1}{"a":2}',
  '['.repeat(100_000),
  `"${'x'.repeat(1_100_000)}"`,
];

const schemaOf = (schema) =>
  schema && z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });

/** A value that mostly fits a schema, so that it gets past the first check and on to the code behind. */
function valueFor(schema, random, depth = 0) {
  const { below, pick, some } = random;
  if (!schema || depth > 5 || below(7) === 0) return pick(ODD_VALUES);
  const members = schema.anyOf ?? schema.oneOf;
  if (members) return valueFor(pick(members), random, depth);
  if (schema.enum ?? 'const' in schema) return schema.enum ? pick(schema.enum) : schema.const;
  if (schema.type === 'array')
    return (
      schema.prefixItems?.map((item) => valueFor(item, random, depth + 1)) ??
      Array.from({ length: below(3) }, () => valueFor(schema.items, random, depth + 1))
    );
  if (schema.type === 'object') {
    const names = [
      ...(schema.required ?? []),
      ...some(schema.properties ? Object.keys(schema.properties) : ODD_TEXTS, 2),
    ];
    return Object.fromEntries(
      names.map((name) => [name, valueFor(schema.properties?.[name], random, depth + 1)]),
    );
  }
  if (schema.type === 'boolean') return below(2) === 0;
  return schema.type === 'integer' || schema.type === 'number'
    ? pick([schema.minimum ?? 0, schema.maximum ?? 1e9, 1])
    : pick(ODD_TEXTS);
}

/** A valid value with one place changed, which may be one that only the schema knows. */
function mutated(value, schema, random) {
  const { below, pick } = random;
  if (typeof value !== 'object' || value === null) return valueFor(schema, random);
  const own = [schema, ...(schema?.anyOf ?? [])].find((one) => one?.properties ?? one?.items);
  const keys = Object.keys(below(2) === 0 ? value : (own?.properties ?? value));
  if (keys.length === 0) return valueFor(schema, random);
  const key = pick(keys);
  const inner =
    below(10) === 0 ? undefined : mutated(value[key], own?.properties?.[key] ?? own?.items, random);
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: inner });
}

let everything: Awaited<ReturnType<typeof startWithEverything>>;
let callers = 0;
beforeAll(async () => void (everything = await startWithEverything()));
afterAll(() => everything.stop());

/** Another each time, so that no rate limit hides what is behind it. */
const newCaller = () =>
  everything.server.as({ sub: `op${callers++}`, operator: true, roles: ['admin'] });

function expectOrderly({ status, text }, request: unknown) {
  const { logs } = everything.server;
  const said = `${JSON.stringify(request)
    .replace(/(.)\1{20,}/g, '$1…')
    .slice(0, 1500)} gave ${status} ${text.slice(0, 200)} ${logs.at(-1)?.slice(0, 600)}`;
  expect
    .soft(status < 500 && !logs.some((line) => line.includes('Unexpected error')), said)
    .toBe(true);
  for (const secret of [...everything.secrets, JWT_SECRET, everything.server.dataDir])
    expect.soft(text + logs.join()).not.toContain(secret);
  expect(({} as { x?: number }).x).toBeUndefined();
  logs.length = 0;
}

it.each(ROUTES.map((described) => [described.route, described]))('%s', async (route, described) => {
  const random = seeded(SEED + route.length);
  const { below, pick } = random;
  const [bodySchema, querySchema] = [schemaOf(described.body), schemaOf(described.query)];
  const runs = route.endsWith('/chart/data') ? RUNS * 15 : (bodySchema ?? querySchema) ? RUNS : 5;
  let answered = 0;
  for (let run = 0; run < runs; run += 1) {
    const client = newCaller();
    const request = await everything.requestFor(route, client);
    const part = below(10);
    if (bodySchema && part > 2)
      request.body = mutated(
        below(3) ? request.body : mutated(request.body, bodySchema, random),
        bodySchema,
        random,
      );
    else if (querySchema && part > 0) request.query = mutated(request.query, querySchema, random);
    else if (request.method !== 'GET' && part > 0)
      request.init = {
        body: pick(RAW_BODIES),
        headers: {
          'content-type': pick([
            'application/json',
            'multipart/form-data',
            'application/x-www-form-urlencoded',
          ]),
        },
      };
    else {
      const segments = request.path.split('/');
      const odd = pick(ODD_TEXTS).toWellFormed();
      const at = route
        .split('/')
        .findLastIndex((segment) => segment.startsWith(':') && below(3) > 0);
      request.path =
        at < 0
          ? request.path
          : segments.with(at, odd.startsWith('%') ? odd : encodeURIComponent(odd)).join('/');
    }
    const query = Object.entries(Object(request.query)).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]);
    const response = await client.send(
      request.method,
      `${request.path}?${new URLSearchParams(query)}`,
      request.body,
      request.init,
    );
    expectOrderly(response, request);
    answered += Number(response.status < 300);
  }
  // Were all refused at the door, nothing behind it would have been tried.
  if (runs > RUNS) expect(answered).toBeGreaterThan(runs / 10);
});

it('every MCP tool', { timeout: 120_000 }, async () => {
  const random = seeded(SEED);
  const send = (method: string, params = {}) =>
    newCaller().post('/mcp', { jsonrpc: '2.0', id: 1, method, params });
  const { connection, dataset, chart, dashboard } = everything.ids;
  const valid = {
    database_id: connection,
    dataset_id: dataset,
    chart_id: chart,
    dashboard_id: dashboard,
    identifier: 1,
    chart_ids: [chart],
    sql: 'SELECT 1',
    table_name: 'orders',
    config: { chart_type: 'bar', columns: ['segment'], metrics: ['count'] },
    question: 'How many?',
    dashboard_title: 'New',
  };
  const { tools } = (await send('tools/list')).body.result;
  expect(tools.length).toBeGreaterThan(20);
  for (const { name, inputSchema } of tools) {
    const own = Object.fromEntries(
      Object.entries(valid).filter(([key]) => key in (inputSchema.properties ?? {})),
    );
    for (let run = 0; run < RUNS / 2; run += 1) {
      const params = { name, arguments: mutated(own, inputSchema, random) };
      expectOrderly(await send('tools/call', params), params);
    }
  }
});
