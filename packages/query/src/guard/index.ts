import type { Grammar } from '../dialect.ts';
import { checkExpressionText, checkSelectText } from './check-text.ts';
import type { CheckedSql } from './parts.ts';
import { LIMITS, refuse } from './refusal.ts';

export type { CheckedSql, ColumnPart, Part, TablePart, ValuePart } from './parts.ts';
export { isReservedWord } from './words.ts';

const CACHE_CHARACTERS = 4_000_000;
const ENTRY_OVERHEAD = 500;

/** In order of last use. */
const cache = new Map<string, CheckedSql>();
let cachedCharacters = 0;

function remembered(mode: string, text: string, check: () => CheckedSql): CheckedSql {
  if (text.length > LIMITS.characters) refuse(`it is longer than ${LIMITS.characters} characters`);
  const key = `${mode}:${text}`;
  const checked = cache.get(key) ?? check();
  if (!cache.delete(key)) cachedCharacters += key.length + ENTRY_OVERHEAD;
  cache.set(key, checked);
  for (const oldest of cache.keys()) {
    if (cachedCharacters <= CACHE_CHARACTERS) break;
    cache.delete(oldest);
    cachedCharacters -= oldest.length + ENTRY_OVERHEAD;
  }
  return checked;
}

/** Checks one expression. What cannot be proved safe throws a `QueryError` with the reason. */
export function checkExpression(
  text: string,
  grammar: Grammar,
  { subqueries }: { subqueries: boolean },
): CheckedSql {
  return remembered(`${grammar} ${subqueries}`, text, () =>
    checkExpressionText(text, grammar, subqueries),
  );
}

/** Checks one whole query, as `checkExpression` does an expression. */
export function checkSelect(text: string, grammar: Grammar): CheckedSql {
  return remembered(`${grammar} select`, text, () => checkSelectText(text, grammar));
}
