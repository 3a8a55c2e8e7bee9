import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { postProcess } from '../../src/post-processing/index.ts';
import { frameOf, run, shown, stepsOf, time } from './support.ts';

const day = (at: number) => new Date(Date.UTC(2024, 0, 1 + at)).toISOString().slice(0, 10);
const daily = (length: number, value: (at: number) => number | null) =>
  frameOf(
    ['__timestamp', 'm'],
    Array.from({ length }, (_, at) => [day(at), value(at)]),
  );
const options = { time_grain: 'P1D', periods: 7, confidence_interval: 0.8 };
const steps = stepsOf([['prophet', options]]);

it('carries on a trend and a weekly rhythm', { timeout: 60_000 }, async () => {
  const truth = (at: number) => 100 + at + (at % 7 === 5 ? 40 : 0);
  const { names, rows } = await run(
    daily(84, (at) => (at === 9 ? null : truth(at) + Math.sin(at * at))),
    ['prophet', options],
  );
  expect(names).toEqual(['__timestamp', 'm__yhat', 'm__yhat_lower', 'm__yhat_upper', 'm']);
  expect(rows).toHaveLength(91);
  for (let at = 84; at < 91; at += 1) {
    const [when, point, lower, upper, known] = rows[at] as number[];
    expect([when, known]).toEqual([time(day(at)), null]);
    expect(Math.abs(point! - truth(at))).toBeLessThan(3);
    expect(lower).toBeLessThan(upper!);
  }
});

it('keeps a constant series constant', { timeout: 60_000 }, async () => {
  expect(
    shown(
      await postProcess(
        daily(9, () => 0),
        steps,
      ),
    )
      .rows.at(-1)
      ?.slice(1),
  ).toEqual([0, 0, 0, null]);
});

it('fits two points without printing anything', { timeout: 60_000 }, () => {
  const script = `
    const { postProcess } = await import(${JSON.stringify(`${import.meta.dirname}/../../src/post-processing/index.ts`)});
    const { frame } = await postProcess(${JSON.stringify(daily(2, (at) => at))}, ${JSON.stringify(steps)});
    process.stdout.write(String(Math.round(frame.columns[1].values.at(-1))));`;
  const flags = ['--conditions=porthole-source', '--input-type=module', '--no-warnings'];
  expect(spawnSync(process.execPath, [...flags, '-e', script], { encoding: 'utf8' })).toMatchObject(
    { stdout: '8', stderr: '', status: 0 },
  );
});

it('refuses a single point, and stops when the client leaves', async () => {
  await expect(
    postProcess(
      daily(1, () => 1),
      steps,
    ),
  ).rejects.toThrow(/two times/);
  const client = new AbortController();
  const result = postProcess(daily(900, Math.sin), steps, { signal: client.signal });
  setImmediate(() => client.abort(new Error('left')));
  await expect(result).rejects.toThrow('left');
});
