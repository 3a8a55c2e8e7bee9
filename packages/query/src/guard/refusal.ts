import { QueryError } from '../query-error.ts';

export const LIMITS = {
  characters: 100_000,
  tokens: 20_000,
  /** Brackets and CASE expressions inside each other. */
  nesting: 24,
  subqueryNesting: 12,
  /** Operators in a row, as in `a OR b OR …`: each makes the parser's tree deeper. */
  chain: 400,
  parseMs: 3000,
};

export function refuse(reason: string): never {
  throw new QueryError(`Error: this SQL cannot be used: ${reason}.`, 'invalid_sql');
}

export function excerpt(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}
