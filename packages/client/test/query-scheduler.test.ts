import { expect, it, onTestFinished, vi } from 'vitest';
import { createClient } from '../src/index.ts';

function setUp(maxConcurrentQueries: number) {
  const sent: { name: string; signal: AbortSignal; answer: () => void }[] = [];
  const fetch = (_url, { body, signal }) =>
    new Promise<Response>((resolve) => {
      const [name] = JSON.parse(body).queries[0].columns;
      sent.push({
        name,
        signal,
        answer: () => resolve(Response.json({ result: [{ data: [name] }] })),
      });
    });
  const { scheduler } = createClient({ url: '/api', fetch, maxConcurrentQueries });
  function ask(name: string, priority = () => 0) {
    const stop = new AbortController();
    const request = {
      datasource: { id: 1, type: 'table' as const },
      queries: [{ columns: [name] }],
      form_data: { slice_id: Math.random() },
    };
    return {
      leave: () => stop.abort(),
      results: scheduler.run(request, { signal: stop.signal, priority }).catch(() => 'left'),
    };
  }
  const expectSent = (...names: string[]) =>
    expect.poll(() => sent.map(({ name }) => name)).toEqual(names);
  return { ask, sent, expectSent };
}

it('caps requests, and gives each free place to what is nearest by then', async () => {
  const { ask, sent, expectSent } = setUp(2);
  const distance = { a: 900, b: 50, c: 500, d: 100 };
  for (const name of Object.keys(distance)) ask(name, () => distance[name]);
  await expectSent('b', 'd');
  distance.a = 0;
  sent[0]!.answer();
  await expectSent('b', 'd', 'a');
});

it('gives what is in view a head start of a second, and what scrolls into view too', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { ask, sent } = setUp(6);
  const sentAfter = async (milliseconds: number) => {
    await vi.advanceTimersByTimeAsync(milliseconds);
    return sent.map(({ name }) => name);
  };
  const distance = { slow: 0, near: 100, far: 900 };
  for (const name of Object.keys(distance)) ask(name, () => distance[name]);
  expect(await sentAfter(300)).toEqual(['slow']);
  distance.near = 0;
  expect(await sentAfter(200)).toEqual(['slow', 'near']);
  expect(await sentAfter(1000)).toEqual(['slow', 'near', 'far']);
});

it('merges identical queries, and cancels one only when its last chart leaves', async () => {
  const { ask, sent, expectSent } = setUp(1);
  const [first, second, stale] = [ask('same'), ask('same'), ask('stale')];
  await expectSent('same');
  first.leave();
  sent[0]!.answer();
  expect([await first.results, await second.results, sent[0]!.signal.aborted]).toEqual([
    'left',
    [{ data: ['same'] }],
    false,
  ]);

  await expectSent('same', 'stale');
  ask('never sent').leave();
  ask('fresh');
  stale.leave();
  await expectSent('same', 'stale', 'fresh');
  expect(sent[1]!.signal.aborted).toBe(true);
});
