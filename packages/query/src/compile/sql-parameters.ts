import type { FilterValue, SqlRequest } from '@porthole/protocol';
import type { Grammar } from '../dialect.ts';
import { QueryError } from '../query-error.ts';

const PLAIN_STRING = String.raw`'(?:[^']|'')*'|\$(\w*)\$[^]*?\$\1\$`;
const ESCAPING_STRING = String.raw`'(?:[^'\\]|\\[^]|'')*'()`;
const OTHER_TEXT = String.raw`"(?:[^"]|"")*"|\x60[^\x60]*\x60|--.*|/\*[^]*?\*/`;
const NUMBERED = String.raw`(?<![\w$])\$\d+`;

/** Replaces what `pattern` finds outside strings, quoted names and comments. Not a guard: one runs after it. */
export function replaceInCode(
  sql: string,
  grammar: Grammar,
  pattern: string,
  replace: (found: string) => string,
): string {
  const strings = ['mysql', 'clickhouse', 'snowflake'].includes(grammar)
    ? ESCAPING_STRING
    : PLAIN_STRING;
  const all = new RegExp(`${strings}|${OTHER_TEXT}|(${pattern})`, 'gi');
  return sql.replace(all, (whole: string, _tag: unknown, found: string | undefined) =>
    found === undefined ? whole : replace(found),
  );
}

/** Turns `$1`, `?` or `:name` into templates, which the guard knows and the compiler binds. */
export function withParameters(
  sql: string,
  params: SqlRequest['params'],
  grammar: Grammar,
): { text: string; values: Record<string, FilterValue> } {
  const values: Record<string, FilterValue> = {};
  const isList = Array.isArray(params);
  const hasNumbered = replaceInCode(sql, grammar, NUMBERED, () => '') !== sql;
  // PostgreSQL also has `?` as an operator.
  const positional = isList && params.length > 0 && !hasNumbered ? String.raw`\?` : NUMBERED;
  let position = 0;
  const text = replaceInCode(
    sql,
    grammar,
    isList || !params ? positional : String.raw`(?<![:\w\]'"])[:$][a-z_]\w*`,
    (found) => {
      const key =
        found === '?'
          ? position++
          : /^\$\d/.test(found)
            ? Number(found.slice(1)) - 1
            : found.slice(1);
      if (!params || !Object.hasOwn(params, key)) {
        throw new QueryError(
          `The parameter ${found === '?' ? `number ${position}` : found} has no value in params.`,
        );
      }
      const templates = [(params as Record<string, FilterValue | FilterValue[]>)[key]]
        .flat()
        .map((value, index) => {
          const name = `__parameter_${key}_${index}`;
          values[name] = value ?? null;
          return `{{ url_param('${name}') }}`;
        });
      return ` ${templates.join(', ')} `;
    },
  );
  return { text, values };
}
