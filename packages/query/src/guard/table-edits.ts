import type { Grammar } from '../dialect.ts';
import type { FromItem } from './from-items.ts';
import type { Part, TablePart } from './parts.ts';
import { excerpt, refuse } from './refusal.ts';
import type { Edits } from './regenerate.ts';
import { fold, identity, isName, keyAt, pathAt, type Token } from './token.ts';
import type { Findings } from './walk-tree.ts';

/**
 * CTEs get names that no table has. So none can stand in for a table that a row rule reads, and
 * an engine that scopes CTEs differently finds nothing, rather than a table without its rules.
 */
const CTE_PREFIX = '_porthole_cte_';
const FILE_LIKE =
  /[/\\*]|\.(csv|tsv|txt|parquet|(nd)?jsonl?|xlsx|gz|zst|(duck)?db|sqlite|arrow|avro)(\?|$)/i;

function tablePart(path: Token[], grammar: Grammar): TablePart {
  const names = path.map((one) => fold(one, grammar));
  const written = excerpt(names.join('.'));
  const [name = '', schema, catalog] = names.toReversed();
  if (names.length > 3) refuse(`the table name ${written} has too many parts`);
  if (name.toLowerCase().startsWith(CTE_PREFIX)) refuse(`the name ${written} is reserved`);
  if (grammar === 'duckdb' && FILE_LIKE.test(names.join('.'))) refuse(`${written} names a file`);
  // PostgreSQL cuts a longer name, which would reach a table under a name that has no rules.
  if (grammar === 'postgresql' && names.some((one) => new TextEncoder().encode(one).length > 63)) {
    refuse(`the name ${written} is longer than 63 bytes`);
  }
  return { kind: 'table', ...(catalog && { catalog }), ...(schema && { schema }), name };
}

/** The positions within which a FROM item's name can be seen: its query, with any ORDER BY outside the brackets. */
function reachOf(tokens: Token[], at: number): [number, number] {
  for (let open = (tokens[at] as Token).parent; open >= 0; open = (tokens[open] as Token).parent) {
    const close = tokens[open]?.close as number;
    const goesOn = /^(order|limit|offset|fetch|\))$/.test(keyAt(tokens, close + 1));
    if (/^(select|with)$/.test(keyAt(tokens, open + 1)) && !goesOn) return [open, close];
  }
  return [0, tokens.length];
}

/** PostgreSQL reads `item.f` as the call `f(item)` when `item` is a function's single value. */
function checkFunctionFields(tokens: Token[], items: FromItem[]): void {
  const nameAt = (at: number): string => identity(tokens[at] as Token, 'postgresql');
  const qualified = tokens.flatMap((_, at) =>
    keyAt(tokens, at + 1) === '.' && isName(tokens[at + 2])
      ? [{ at, table: nameAt(at), field: nameAt(at + 2) }]
      : [],
  );
  for (const { at, alias } of items.filter(({ kind }) => kind === 'function')) {
    const name = nameAt(alias ?? at);
    const close = alias === undefined ? undefined : tokens[alias + 1]?.close;
    const listed = close ? tokens.slice((alias as number) + 2, close) : [];
    const own = listed.map((one) => identity(one, 'postgresql'));
    const isScalar = !/^jsonb?_(each|array_elements)/.test(keyAt(tokens, at));
    if (own.length === 0) own.push(isScalar ? name : 'value');
    const known = new Set([...own, 'key', 'value', 'ordinality']);
    const [from, to] = reachOf(tokens, at);
    const stray = qualified.find(
      (one) => one.table === name && !known.has(one.field) && one.at >= from && one.at < to,
    );
    if (stray) refuse(`${excerpt(`${name}.${stray.field}`)} is not a column that its alias lists`);
  }
}

/** `schema.table.column` loses its schema, since the table is now known by an alias. */
function shortenQualifiers(tokens: Token[], bare: Token[][], grammar: Grammar, edits: Edits): void {
  const keyOf = (path: Token[]): string =>
    JSON.stringify(path.map((one) => identity(one, grammar)));
  const full = new Set(bare.flatMap((path) => [keyOf(path), keyOf(path.slice(-2))]));
  const short = new Set(bare.map((path) => keyOf(path.slice(-1))));
  tokens.forEach((one, at) => {
    if (!isName(one) || edits.has(at) || keyAt(tokens, at - 1) === '.') return;
    const path = pathAt(tokens, at);
    const length = [3, 2].find((count) => {
      if (path.length < count || keyAt(tokens, at + 2 * count - 1) !== '.') return false;
      // Where columns have fields, `a.b.c` may also be one of those.
      const hasNoFields = grammar === 'postgresql' || grammar === 'mysql';
      return hasNoFields
        ? short.has(keyOf(path.slice(count - 1, count)))
        : full.has(keyOf(path.slice(0, count)));
    });
    if (length) for (let i = at; i < at + 2 * (length - 1); i++) edits.set(i, []);
  });
}

export function tableEdits(
  tokens: Token[],
  items: FromItem[],
  found: Findings,
  grammar: Grammar,
): Edits {
  const named = items.filter(({ kind }) => kind === 'name');
  if (named.length !== found.tables.size || named.some(({ at }) => !found.tables.has(at))) {
    refuse('the tables that it reads cannot be told for certain');
  }
  if (items.some(({ alias }) => alias !== undefined && !isName(tokens[alias]))) {
    refuse('a name must follow AS');
  }
  if (grammar === 'postgresql') checkFunctionFields(tokens, items);

  const edits: Edits = new Map([...found.ctes].map((at) => [at, [CTE_PREFIX + at]]));
  const bare: Token[][] = [];
  for (const { at, last, alias } of named) {
    const path = pathAt(tokens, at);
    const cte = found.tables.get(at);
    if (grammar === 'mysql' && at === last && keyAt(tokens, at) === 'dual') continue;
    const parts: Part[] = [cte === undefined ? tablePart(path, grammar) : CTE_PREFIX + cte];
    if (alias === undefined) {
      parts.push(` AS ${(path.at(-1) as Token).sql}`);
      bare.push(path);
    }
    for (let i = at; i <= last; i++) edits.set(i, i === at ? parts : []);
  }
  // After AS, a word that the engine knows as a kind of join cannot act as one.
  for (const { last, alias } of items) {
    if (alias === last + 1) edits.set(alias, [`AS ${(tokens[alias] as Token).sql}`]);
  }
  shortenQualifiers(tokens, bare, grammar, edits);
  return edits;
}
