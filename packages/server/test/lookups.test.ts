// What the schema routes do for any connector, shown on one that a host wrote in zod 3.
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { z } from 'zod/v3';
import {
  ConnectorError,
  createPorthole,
  defineConnector,
  dynamicField,
  standardDialect,
} from '../src/index.ts';
import { startPorthole, type TestPorthole } from './support/harness.ts';

const connect = vi.fn();
const regions = vi.fn();
const projects = vi.fn();

const listing =
  (list) =>
  async ({ session, values }) => {
    await session();
    return list(values);
  };
const custom = defineConnector({
  type: 'custom',
  name: 'Custom',
  credentials: ['token'],
  dialect: standardDialect,
  connect,
  configuration: z.object({
    token: z.string().min(8),
    note: z.string().optional(),
    region: dynamicField(z.string().optional(), {
      dependsOn: ['token'],
      options: listing(regions),
    }),
    project: dynamicField(z.string().optional(), {
      dependsOn: ['token'],
      options: listing(projects),
    }),
  }),
});

const token = 'a-good-token';
let server: TestPorthole;
const ask = async (values, query = '', client = server.operator) =>
  (await client.post(`/schema/configuration?type=custom${query}`, values)).body.properties;

beforeEach(() => {
  connect.mockReset().mockResolvedValue({ isOpen: () => true, close: () => Promise.resolve() });
  regions.mockReset().mockReturnValue(['west 10', 'West 9', 'east']);
  projects.mockReset().mockReturnValue([
    { value: 'p2', label: 'Beta' },
    { value: 'p9', label: 'Alpha' },
  ]);
  server = startPorthole({ connectors: [custom] });
});
afterEach(async () => {
  vi.useRealTimers();
  await server.close();
});

it('waits for valid dependencies', async () => {
  expect((await ask({ token: 'half' })).region).toMatchObject({
    enum: [],
    'x-dynamic': true,
    'x-dependsOn': ['token'],
  });
  expect(connect).not.toHaveBeenCalled();
});

it('gives sorted, labelled options over one sign-in', async () => {
  const { region, project } = await ask({ token });
  expect(region.enum).toEqual(['east', 'West 9', 'west 10']);
  expect(project).toMatchObject({ enum: ['p9', 'p2'], 'x-enumNames': ['Alpha', 'Beta'] });
  expect(connect).toHaveBeenCalledOnce();
});

it('runs independent look-ups side by side', async () => {
  // Each finishes only once the other has started.
  const [first, second] = [Promise.withResolvers(), Promise.withResolvers()];
  regions.mockImplementation(() => (first.resolve(['p']), second.promise));
  projects.mockImplementation(() => (second.resolve(['r']), first.promise));
  expect(await ask({ token })).toMatchObject({ region: { enum: ['r'] }, project: { enum: ['p'] } });
});

it('caches under all that a look-up depends on, and nothing else', async () => {
  await Promise.all([ask({ token }), ask({ token })]);
  await ask({ token, note: 'unrelated', project: 'p2' });
  expect(regions).toHaveBeenCalledTimes(1);
  await ask({ token: 'another-token' });
  await ask({ token }, '', server.tenant('acme'));
  expect([regions.mock.calls.length, connect.mock.calls.length]).toEqual([3, 3]);
  regions.mockReturnValue(['new']);
  expect((await ask({ token }, '&refresh=true')).region.enum).toEqual(['new']);
  expect(connect).toHaveBeenCalledTimes(3);
});

it('tries refused credentials again only when they change or the user asks', async () => {
  connect.mockRejectedValue(
    new ConnectorError('credentials_refused', `No such token: ${token}`, { field: 'token' }),
  );
  const error = {
    code: 'credentials_refused',
    message: 'No such token: XXXXXXXXXX',
    field: 'token',
  };
  expect(await ask({ token })).toMatchObject({
    region: { 'x-error': error },
    project: { 'x-error': error },
  });
  await ask({ token, note: 'again' });
  expect(connect).toHaveBeenCalledTimes(1);
  await ask({ token }, '&refresh=true');
  await ask({ token: 'another-token' });
  expect(connect).toHaveBeenCalledTimes(3);
});

it("keeps one look-up's failure to its own field, with no secret", async () => {
  regions.mockRejectedValue(new Error(`GET /regions?token=${token} gave 500`));
  const { region, project } = await ask({ token });
  expect(region['x-error']).toEqual({
    code: 'query_failed',
    message: 'GET /regions?token=XXXXXXXXXX gave 500',
    field: 'region',
  });
  expect(project.enum).toHaveLength(2);
});

it.each([
  ['sign-in', connect, 'token'],
  ['look-up', regions, 'region'],
])('gives up on a silent %s within 10 seconds', async (_step, step, field) => {
  await ask({});
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const started = Promise.withResolvers<void>();
  step.mockImplementation(() => (started.resolve(), new Promise(() => undefined)));
  const answer = ask({ token });
  await started.promise;
  await vi.advanceTimersByTimeAsync(9999);
  expect((await answer).region['x-error']).toMatchObject({ code: 'timeout', field });
});

it('says when a list is cut, keeps what is chosen, and reaches the rest by search', async () => {
  regions.mockReturnValue(Array.from({ length: 12_000 }, (_, index) => `region ${index}`));
  const { region } = await ask({ token, region: 'region 11500' });
  expect([region['x-truncated'], region.enum.length, region.enum.at(-1)]).toEqual([
    true,
    10_001,
    'region 11500',
  ]);
  const found = (await ask({ token }, '&field=region&search=N%2011999')).region;
  expect([found['x-truncated'], found.enum]).toEqual([undefined, ['region 11999']]);
});

it('limits how often one user reaches the warehouse', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  for (let count = 0; count < 120; count += 1) await ask({ token }, '&refresh=true');
  const refused = await server.operator.post('/schema/configuration?type=custom&refresh=true', {
    token,
  });
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '1']);
  expect((await ask({ token })).region.enum).toHaveLength(3);
  expect((await ask({ token }, '', server.tenant('acme'))).region.enum).toHaveLength(3);
});

it('is for editors only, and names the types that exist', async () => {
  expect((await server.anonymous.get('/schema/configuration?type=custom')).status).toBe(401);
  expect(
    (await server.tenant('acme', 'viewer').get('/schema/configuration?type=custom')).status,
  ).toBe(403);
  const unknown = await server.operator.get('/schema/configuration?type=oracle');
  expect([unknown.status, unknown.body.message]).toEqual([
    400,
    expect.stringContaining('one of: custom'),
  ]);
});

it.each([
  '[]',
  'null',
  '{',
  '{"token": {"length": 9}}',
  '{"__proto__": {"a": 1}, "constructor": {"b": {}}}',
])('never fails on the body %s', async (body) => {
  for (const path of ['/schema/configuration', '/schema/runtime', '/validate/configuration']) {
    expect((await server.operator.post(`${path}?type=custom`, body)).status).toBeLessThan(500);
  }
});

it('refuses an unsound connector at start', () => {
  const unsound = { ...custom, credentials: ['tokn'] };
  expect(() => createPorthole({ adminPassword: 'long enough', connectors: [unsound] })).toThrow(
    /credentials names "tokn"/,
  );
});
