import { join } from 'node:path';
import { bundle, gzipKilobytes, type Bundle } from '../harness/bundle.ts';
import type { Figure } from '../harness/figures.ts';

/** Text that survives minifying. The build that opts in shows that each can be found. */
const MARKS = { runtime: '/v1/extensions/active', federation: '__FEDERATION__' };

function holding(files: Bundle, ...marks: string[]): number {
  const found = [...files].filter(([, code]) => marks.some((mark) => String(code).includes(mark)));
  return gzipKilobytes(new Map(found));
}

/** Counts every file that is built, fetched or not. */
export async function byteFigures(): Promise<Figure[]> {
  const build = (name: string): Promise<Bundle> =>
    bundle(join(import.meta.dirname, name), [/^react(-dom)?(\/|$)/]);
  const [plain, opted] = [await build('entries/plain.js'), await build('entries/opted-in.js')];
  const federation = holding(opted, MARKS.federation);
  if (!federation || !holding(opted, MARKS.runtime)) throw new Error('A mark has gone stale.');
  return [
    {
      name: 'Not opted in: files with the runtime or Module Federation',
      value: holding(plain, ...Object.values(MARKS)),
      unit: 'kB',
      target: { atMost: 0 },
    },
    {
      name: 'Opting in adds',
      value: gzipKilobytes(opted) - gzipKilobytes(plain) - federation,
      unit: 'kB',
    },
    { name: 'Module Federation, at the first activation', value: federation, unit: 'kB' },
  ];
}
