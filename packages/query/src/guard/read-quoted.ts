import type { Grammar } from '../dialect.ts';
import type { ValuePart } from './parts.ts';
import { excerpt, refuse } from './refusal.ts';
import { readTemplate, valueToken } from './templates.ts';
import { token, type Token } from './token.ts';

export interface Read {
  token: Token;
  end: number;
}

const BACKSLASH_GRAMMARS = new Set<Grammar>(['mysql', 'snowflake', 'clickhouse']);
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b' };

/** The text that a string's body stands for. Only the text around a template needs this. */
function decode(body: string, backslashes: boolean, grammar: Grammar): string {
  return body.replace(backslashes ? /''|\\(.)/gs : /''/g, (whole, letter: unknown) => {
    if (typeof letter !== 'string') return "'";
    if (/[%_]/.test(letter) && (grammar === 'mysql' || grammar === 'clickhouse')) return whole;
    if (/["\\]/.test(letter)) return letter;
    return ESCAPED[letter] ?? refuse(`the escape ${whole} cannot share a string with {{ … }}`);
  });
}

/**
 * Every quote in the result is doubled and never follows a lone backslash, so the string ends in
 * the same place whether or not a session reads backslash escapes. Other escapes stay as typed.
 */
export function readString(text: string, start: number, grammar: Grammar, prefix = ''): Read {
  const quote = text[start];
  const backslashes = prefix === 'E' || BACKSLASH_GRAMMARS.has(grammar);
  let body = '';
  let found: { value: ValuePart; before: string } | undefined;
  let at = start + 1;
  while (text[at] !== quote || text[at + 1] === quote) {
    const character = text[at] ?? refuse(`the string ${excerpt(text.slice(start))} is not closed`);
    const template = readTemplate(text, at);
    if (template) {
      if (found) refuse('a string may hold only one {{ … }}; join several with CONCAT');
      found = { value: template.value, before: body };
      body = '';
      at = template.end;
    } else if (backslashes && character === '\\') {
      body += text[at + 1] === "'" ? "''" : text.slice(at, at + 2);
      at += 2;
    } else {
      body += character === "'" ? "''" : character;
      at += character === quote ? 2 : 1;
    }
  }
  if (!found) return { token: token('string', `${prefix}'${body}'`), end: at + 1 };
  const before = decode(found.before, backslashes, grammar);
  const after = decode(body, backslashes, grammar);
  const value = before || after ? { ...found.value, affix: { before, after } } : found.value;
  return { token: valueToken(value), end: at + 1 };
}

/** `$$…$$` becomes an ordinary string. */
export function readDollarString(text: string, start: number, tag: string, grammar: Grammar): Read {
  const close = text.indexOf(tag, start + tag.length);
  if (close < 0) refuse(`the string ${excerpt(text.slice(start))} is not closed`);
  const body = text
    .slice(start + tag.length, close)
    .replace(BACKSLASH_GRAMMARS.has(grammar) ? /['\\]/g : /'/g, '$&$&');
  return { token: token('string', `'${body}'`), end: close + tag.length };
}

export function readQuotedName(text: string, start: number, grammar: Grammar): Read {
  const quote = text[start] as string;
  let close = text.indexOf(quote, start + 1);
  while (close >= 0 && text[close + 1] === quote) close = text.indexOf(quote, close + 2);
  if (close < 0) refuse(`the name ${excerpt(text.slice(start))} is not closed`);
  const name = text.slice(start + 1, close).replaceAll(quote + quote, quote);
  if (!name) refuse('a quoted name is empty');
  if (grammar === 'clickhouse' && name.includes('\\')) refuse('a name may not hold a backslash');
  if (readTemplate(text, start + 1))
    refuse('{{ … }} stands for a value, so it takes single quotes');
  return { token: token('quoted', text.slice(start, close + 1), name), end: close + 1 };
}
