import type { FakeRequest } from './fake-fetch.ts';

export interface Recording {
  request: FakeRequest;
  status: number;
  answer: unknown;
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The file that holds a request's answer. Equal requests share one. */
export function recordingName(request: FakeRequest): string {
  let hash = 0n;
  for (const letter of JSON.stringify(request, withSortedKeys))
    hash = BigInt.asUintN(64, (hash ^ BigInt(letter.codePointAt(0) ?? 0)) * 0x100000001b3n);
  const route = request.route.toLowerCase().replaceAll(/[^a-z\d]+/g, '-');
  return `${route}-${hash.toString(36)}.json`;
}
