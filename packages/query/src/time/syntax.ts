import { timeError } from './words.ts';

/** A function call, or the text of a date, phrase, number or name. */
export type Term = string | { name: string; args: Term[] };

const MAX_DEPTH = 16;

const CALL = /([a-z]+) ?\( ?/iy;
/** A quote closes only where an argument can end, so `'New Year's Day'` needs no escape. */
const QUOTED = /(['"])(.*?)\1 ?(?=[,)]|$)/y;
const BARE = /[^,()'"]+/y;
const COMMA = /, ?/y;
const CLOSE = /\) ?/y;

/** Reads one side of a range, which is tidy. */
export function parseTerm(text: string): Term {
  if (!/[()'"]/.test(text)) return text;
  let position = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  }

  function stuck(): never {
    throw timeError(
      position < text.length
        ? `it stops making sense at "${text.slice(position, position + 20)}"`
        : 'a closing bracket is missing',
    );
  }

  function term(depth: number): Term {
    const name = take(CALL)?.[1]?.toUpperCase();
    if (!name) return (take(QUOTED)?.[2] ?? take(BARE)?.[0] ?? stuck()).trim();
    if (depth === MAX_DEPTH) throw timeError(`functions nest deeper than ${MAX_DEPTH} levels`);
    const args: Term[] = [];
    while (!take(CLOSE)) {
      args.push(term(depth + 1));
      if (!take(COMMA) && text[position] !== ')') stuck();
    }
    return { name, args };
  }

  const whole = term(0);
  return position < text.length ? stuck() : whole;
}
