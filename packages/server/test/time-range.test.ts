import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { startPorthole } from './support/harness.ts';

const server = startPorthole();
const viewer = server.tenant('acme', 'viewer');
const ask = (q, more = '', client = viewer) =>
  client.get(`/v1/time_range/?q=${encodeURIComponent(q)}${more}`);

afterAll(() => server.close());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('resolves one range on the clock of the zone that is asked for', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2024-05-15T23:30:00Z') });
  expect((await ask("'Last week'")).body.result).toEqual([
    {
      since: '2024-05-08T00:00:00',
      until: '2024-05-15T00:00:00',
      timeRange: 'Last week',
      shift: null,
    },
  ]);
  expect((await ask("'today : now'", '&time_zone=Asia/Tokyo')).body.result).toMatchObject([
    { since: '2024-05-16T00:00:00', until: '2024-05-16T08:30:00' },
  ]);
});

test('resolves a list, with shifts and open ends', async () => {
  const { body } = await ask(
    "!((timeRange:'2020 : 2021',shift:'1 year ago'),(timeRange:'DATETIME(!'2020-02-29!') : '))",
  );
  expect(body.result).toMatchObject([
    { since: '2019-01-01T00:00:00', until: '2020-01-01T00:00:00', shift: '1 year ago' },
    { since: '2020-02-29T00:00:00', until: '' },
  ]);
});

test.each([
  ["'Lats week'", 'Accepted forms'],
  ['Last week', 'not Rison'],
  ["'Last week", 'not Rison'],
  ['', 'not Rison'],
  ['!('.repeat(3999), 'not Rison'],
  ["!((range:'Last week'))", 'timeRange'],
  [`!(${Array(51).fill("'Last week'").join(',')})`, '50'],
  ['x'.repeat(8001), '8000'],
])('refuses bad input %# without printing it', async (q, cause) => {
  const log = vi.spyOn(console, 'log');
  const { status, text } = await ask(q);
  expect([400, 422]).toContain(status);
  expect(text).toContain(cause);
  expect(log).not.toHaveBeenCalled();
});

test('refuses an unknown zone, and a caller who is not signed in', async () => {
  expect((await ask("'Last week'", '&time_zone=Mars/Base')).text).toContain('Europe/Berlin');
  expect((await ask("'Last week'", '', server.anonymous)).status).toBe(401);
});
