import type { Grammar } from '../dialect.ts';
import { readDollarString, readQuotedName, readString, type Read } from './read-quoted.ts';
import { excerpt, LIMITS, refuse } from './refusal.ts';
import { castTypedValues, readTemplate, valueToken } from './templates.ts';
import { isName, matchAt, token, type Token } from './token.ts';

// This runs on import, where an old Node must get as far as being told so: it has no `toSorted`.
const symbols = (own: string): string[] =>
  `${own} ( ) , . ; + - * / % = < > <= >= <> != ||`.split(' ').sort((a, b) => b.length - a.length);

const POSTGRES_LIKE = '[ ] : :: := => -> ->> ~ ~* !~ !~* ~~ ~~* !~~ !~~* ^ ^@ & | << >> && @> <@';
const SYMBOLS: Record<Grammar, string[]> = {
  postgresql: symbols(`${POSTGRES_LIKE} # #> #>> #- ? ?| ?& @? @@`),
  duckdb: symbols(`${POSTGRES_LIKE} { } // ** ==`),
  mysql: symbols('-> ->> <=> ~ ^ & | << >> && !'),
  clickhouse: symbols('[ ] :: -> == <=>'),
  snowflake: symbols('[ ] : :: => ->'),
  trino: symbols('[ ] => ->'),
};

const LINE_COMMENT: Record<Grammar, RegExp> = {
  postgresql: /--[^\r\n]*/y,
  duckdb: /--[^\r\n]*/y,
  trino: /--[^\r\n]*/y,
  mysql: /(?:--(?=\s|$)|#)[^\n]*/y,
  clickhouse: /(?:--|\/\/|#[ !])[^\n]*/y,
  snowflake: /(?:--|\/\/)[^\r\n]*/y,
};
const SPACE = /[\s\u200B]+/y;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
const WORD_WITH_DOLLARS = /[\p{L}_][\p{L}\p{M}\p{N}_$]*/uy;
const NUMBER = /0x[\da-f]+|(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;

function skipBlockComment(text: string, start: number, grammar: Grammar): number {
  if (grammar === 'mysql' && matchAt(/\/\*M?!/y, text, start)) {
    refuse('comments that the server executes are not allowed');
  }
  const nests = ['postgresql', 'duckdb', 'clickhouse'].includes(grammar);
  const marks = nests ? /\/\*|\*\//g : /\*\//g;
  let at = start + 2;
  for (let depth = 1; depth > 0; at = marks.lastIndex) {
    const mark = matchAt(marks, text, at) ?? refuse('a comment is not closed');
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return at;
}

function refuseCharacter(rest: string): never {
  if (/^[?$@:]/.test(rest)) {
    refuse(`variables and bind placeholders are not allowed (at ${excerpt(rest)})`);
  }
  if (/^[‘’“”]/.test(rest)) refuse(`use straight quotes, not curly ones (at ${excerpt(rest)})`);
  if (rest[0] === '`') refuse('this database quotes names with double quotes, not backticks');
  return refuse(`unexpected character at ${excerpt(rest)}`);
}

function readToken(text: string, at: number, grammar: Grammar, previous?: Token): Read {
  const plain = (kind: Token['kind'], sql: string): Read => ({
    token: token(kind, sql),
    end: at + sql.length,
  });
  const match = (pattern: RegExp): string | undefined => matchAt(pattern, text, at)?.[0];
  const first = text[at];
  if (match(/\{[{%#]/y)) {
    const { value, end } =
      readTemplate(text, at) ??
      refuse(
        `the only templates are {{ url_param('name') }}, {{ url_param('name', 'default') }} and {{ user.name }} (at ${excerpt(text.slice(at))})`,
      );
    return { token: valueToken(value), end };
  }
  if (first === "'" || (first === '"' && grammar === 'mysql')) return readString(text, at, grammar);
  if (first === '"' || (first === '`' && (grammar === 'mysql' || grammar === 'clickhouse'))) {
    return readQuotedName(text, at, grammar);
  }
  if (match(/e'/iy) && (grammar === 'postgresql' || grammar === 'duckdb')) {
    return readString(text, at + 1, grammar, 'E');
  }
  if (match(/n'/iy)) return readString(text, at + 1, grammar);
  if (match(/u&['"]/iy)) refuse('write the characters themselves instead of U& escapes');
  const bytes = match(/[xb]'[\da-f]*'(?!')/iy);
  if (bytes) return plain('string', bytes);
  const tag = grammar !== 'mysql' && grammar !== 'trino' && match(/\$(?:[a-z_]\w*)?\$/iy);
  if (tag) return readDollarString(text, at, tag, grammar);
  const word = match(grammar === 'clickhouse' || grammar === 'duckdb' ? WORD : WORD_WITH_DOLLARS);
  // Left bare, it would give the warehouse's login in place of the column of that name.
  if (/^user$/i.test(word ?? '') && grammar === 'postgresql')
    return { token: token('quoted', '"user"', 'user'), end: at + 4 };
  if (word) return plain('word', word);
  // ClickHouse reads a tuple's first element as `pair.1`.
  const follows = /\S/.test(text[at - 1] ?? '') && (isName(previous) || previous?.key === ')');
  if (grammar === 'clickhouse' && first === '.' && follows) return plain('symbol', '.');
  const number = match(NUMBER);
  if (number) {
    if (matchAt(/[\p{L}_.]/uy, text, at + number.length)) {
      refuse(`${excerpt(text.slice(at))} does not start with a valid number`);
    }
    return plain('number', number);
  }
  const symbol = SYMBOLS[grammar].find((one) => text.startsWith(one, at));
  return symbol ? plain('symbol', symbol) : refuseCharacter(text.slice(at));
}

/** Reads text as that engine does. Comments and trailing semicolons are left out. */
export function tokenize(text: string, grammar: Grammar): Token[] {
  if (text.includes('\0') || !text.isWellFormed()) refuse('it holds a character that is not text');
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const blank = matchAt(SPACE, text, at) ?? matchAt(LINE_COMMENT[grammar], text, at);
    if (blank) at += blank[0].length;
    else if (text.startsWith('/*', at)) at = skipBlockComment(text, at, grammar);
    else {
      const previous = tokens.at(-1);
      const read = readToken(text, at, grammar, previous);
      const isField = previous?.key === '.' || (grammar === 'snowflake' && previous?.key === ':');
      if (isField && read.token.kind === 'word') read.token.key = '';
      if (tokens.push(read.token) > LIMITS.tokens) {
        refuse(`it has more than ${LIMITS.tokens} words and symbols`);
      }
      at = read.end;
    }
  }
  while (tokens.at(-1)?.key === ';') tokens.pop();
  if (tokens.length === 0) refuse('it is empty');
  if (tokens.some(({ key }) => key === ';')) refuse('only one statement is allowed');
  return castTypedValues(tokens, grammar === 'postgresql' || grammar === 'duckdb');
}
