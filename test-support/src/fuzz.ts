const ODD = [
  '',
  ' ',
  '\0',
  '\n',
  '\uD800',
  '\u202E',
  '😀',
  '(',
  ')',
  '[',
  '{{',
  '}}',
  "'",
  '"',
  '\\',
  ',',
  ':',
  '.',
  '-',
  '%',
  '__proto__',
  'constructor',
  '0',
  '-1',
  '1e999',
  '99999999999999999999',
];

/** Seeded mutations of valid texts: pieces are dropped, swapped, repeated, or mixed with odd ones. */
export function* mutations(valid: string[], count: number, seed = 8): Generator<string> {
  let state = Number(process.env.PORTHOLE_TEST_SEED ?? seed);
  const below = (most: number): number => (state = (state * 48_271) % 2_147_483_647) % most;
  const pick = <Item>(items: Item[]): Item => items[below(items.length)] as Item;
  const piecesOf = (text: string): string[] => text.match(/\w+|[^]/g) ?? [];
  const known = valid.flatMap(piecesOf);
  for (let made = 0; made < count; made += 1) {
    const pieces = piecesOf(pick(valid));
    for (let edits = 1 + below(3); edits > 0; edits -= 1) {
      const piece = pick(below(2) === 0 ? known : ODD);
      pieces.splice(
        below(pieces.length + 1),
        below(3),
        below(12) === 0 ? piece.repeat(below(400)) : piece,
      );
    }
    yield pieces.join('');
  }
}

/** Gives the texts that fail with anything but a refusal, and how many were accepted. A hang is a timeout. */
export async function fuzz(
  valid: string[],
  parse: (text: string) => unknown,
  isRefusal: (error: Error) => boolean,
  count = Number(process.env.PORTHOLE_TEST_RUNS ?? 1500),
): Promise<{ faults: string[]; accepts: boolean }> {
  const faults = new Map<string, string>();
  let accepted = 0;
  for (const text of mutations(valid, count)) {
    try {
      if ((await parse(text)) !== undefined) accepted += 1;
    } catch (error) {
      if (!isRefusal(error as Error))
        faults.set(String(error), `${String(error)} for ${JSON.stringify(text).slice(0, 300)}`);
    }
  }
  // If none were accepted, the parser's first check would be all that was tried.
  return { faults: [...faults.values()], accepts: accepted > 0 };
}

export const SOUND = { faults: [], accepts: true };

/** An error that was thrown on purpose, where the parser has no class of its own. */
export const isPlainError = (error: Error): boolean => error.constructor === Error;
