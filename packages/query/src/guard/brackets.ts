import { LIMITS, refuse } from './refusal.ts';
import { keyAt, wordSet, type Token } from './token.ts';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const LINKS = wordSet('and or xor not is in like ilike between union intersect except collate at');

interface Level {
  at: number;
  chain: number;
  cases: number;
  isQuery: boolean;
}

/** Pairs the brackets, so that no text can close one that the compiler opened, and limits depth. */
export function pairBrackets(tokens: Token[]): void {
  const levels: Level[] = [{ at: -1, chain: 0, cases: 0, isQuery: false }];
  const total = (count: (level: Level) => number): number =>
    levels.reduce((sum, level) => sum + count(level), 0);
  tokens.forEach((one, at) => {
    const level = levels.at(-1) as Level;
    one.parent = level.at;
    if (CLOSERS.has(one.key)) levels.push({ at, chain: 0, cases: 0, isQuery: false });
    else if (/^[)\]}]$/.test(one.key)) {
      const opener = tokens[level.at];
      if (!opener || CLOSERS.get(opener.key) !== one.key) refuse(`a "${one.key}" closes nothing`);
      opener.close = at;
      levels.pop();
    } else if (one.key === ',' || one.key === 'when') level.chain = 0;
    else if (one.key === 'case') level.cases++;
    else if (one.key === 'end') level.cases = Math.max(0, level.cases - 1);
    else if (one.key === 'select') level.isQuery = level.at >= 0;
    else if (one.kind === 'symbol' || LINKS.has(one.key)) level.chain += Number(one.key !== '.');

    if (total(({ cases }) => cases + 1) - 1 > LIMITS.nesting) {
      refuse(`it is nested more than ${LIMITS.nesting} levels deep`);
    }
    if (total(({ isQuery }) => Number(isQuery)) > LIMITS.subqueryNesting) {
      refuse(`subqueries are nested more than ${LIMITS.subqueryNesting} levels deep`);
    }
    if (total(({ chain }) => chain) > LIMITS.chain) {
      refuse(`it has more than ${LIMITS.chain} operators in a row; use IN (…) for long lists`);
    }
  });
  const open = levels[1];
  if (open) refuse(`a "${keyAt(tokens, open.at)}" is not closed`);
}
