import type { Grammar } from '../dialect.ts';
import type { CheckedSql, Part, ValuePart } from './parts.ts';
import { isName, keyAt, ownerAt, type Token } from './token.ts';
import { endsOperand } from './words.ts';

/** What is written in place of the token at each position. */
export type Edits = Map<number, Part[]>;

function valueAt(tokens: Token[], at: number, value: ValuePart): ValuePart {
  const inList =
    ownerAt(tokens, at) === 'in' &&
    !/^(select|with|from)$/.test(keyAt(tokens, (tokens[at] as Token).parent + 1)) &&
    /^[(,]$/.test(keyAt(tokens, at - 1)) &&
    /^[),]$/.test(keyAt(tokens, at + 1));
  return inList ? { ...value, inList } : value;
}

/** A space parts all tokens but those that cannot merge into another. */
function isTight(tokens: Token[], at: number, grammar: Grammar): boolean {
  const [before, key] = [keyAt(tokens, at - 1), keyAt(tokens, at)];
  if (/^[([.]$/.test(before) || /^[)\],.]$/.test(key)) return true;
  if (grammar === 'snowflake' && (before === ':' || key === ':')) return true;
  const isCallee = endsOperand(tokens, at - 1) || /^(left|right|any|array)$/.test(before);
  return /^[([]$/.test(key) && isName(tokens[at - 1]) && isCallee;
}

/**
 * Writes the checked tokens out again. The parser's own generator is not used, because it changes
 * meaning: it turns MySQL's `'\%'` into `'%'` and PostgreSQL's `DATE_PART` into `EXTRACT`.
 */
export function regenerate(tokens: Token[], edits: Edits, grammar: Grammar): CheckedSql {
  const parts: Part[] = [];
  const write = (part: Part): void => {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else parts.push(part);
  };
  let needsSpace = false;
  tokens.forEach((one, at) => {
    const own = edits.get(at) ?? [one.value ? valueAt(tokens, at, one.value) : one.sql];
    const isDroppedQualifier = own.length === 0 && isName(one) && keyAt(tokens, at - 1) !== '.';
    if (own.length > 0 || isDroppedQualifier) {
      needsSpace ||= at > 0 && !isTight(tokens, at, grammar);
    }
    if (own.length === 0) return;
    if (needsSpace) write(' ');
    needsSpace = false;
    own.forEach(write);
  });
  return { parts };
}
