import type { Grammar } from '../dialect.ts';
import { excerpt, refuse } from './refusal.ts';
import { identity, wordSet, type Token } from './token.ts';

export type Fields = Record<string, unknown>;

/** What the tree says about tokens, by their positions. */
export interface Findings {
  /** Where each table's name starts, with where its CTE is defined if it names one. */
  tables: Map<number, number | undefined>;
  ctes: Set<number>;
  /** Outside subqueries: where column references start, and where lambda parameters stand. */
  columns: Set<number>;
  parameters: Set<number>;
}

interface Scope {
  ctes: Map<string, number>;
  parameters: Set<string>;
  inQuery: boolean;
}

const QUERIES = wordSet('select union intersect except');
const NODES = wordSet(`
  subquery values joined_table lateral alias star identifier literal boolean null paren tuple dot
  cast collation case and or not add sub mul div neg eq neq lt lte gt gte like i_like similar_to in
  between is is_null is_true is_false null_safe_eq null_safe_neq exists any all at_time_zone
  function aggregate_function combined_parameterized_agg window_function within_group filter
  ignore_nulls respect_nulls ordered named_argument array array_func array_slice subscript struct
  map_func rollup cube grouping_sets current_date current_time current_timestamp localtime
  localtimestamp var`);
/** Keys that wrap a value without being a node. */
const WRAPPERS = wordSet('this Preceding Following Value');
const CLAUSES = wordSet(
  'into locks settings format hint sample connect pivots lateral_views hints',
);

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isPresent = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : Boolean(value);

export function nodeOf(value: unknown): [string, Fields] | undefined {
  const entries = isFields(value) ? Object.entries(value) : [];
  const [kind, fields] = entries[0] ?? [''];
  return entries.length === 1 && isFields(fields) && !WRAPPERS.has(kind)
    ? [kind, fields]
    : undefined;
}

function positionOf(identifier: unknown): number {
  const name = String((identifier as Fields | undefined)?.name);
  return /^n\d+$/.test(name)
    ? Number(name.slice(1))
    : refuse(`${excerpt(name)} is a keyword; if it is a name, put it in quotes`);
}

export function walkTree(root: unknown, tokens: Token[], grammar: Grammar): Findings {
  const found: Findings = {
    tables: new Map(),
    ctes: new Set(),
    columns: new Set(),
    parameters: new Set(),
  };
  const nameAt = (at: number): string => identity(tokens[at] as Token, grammar);

  /** A CTE is seen by those after it, and by itself only if it is recursive. */
  function enterWith(clause: Fields, outer: Scope): Scope {
    const scope = { ...outer, ctes: new Map(outer.ctes) };
    const ctes = clause.ctes as Fields[];
    const define = (cte: Fields): void => {
      // ClickHouse's `WITH 1 AS one` names a value.
      if (cte.alias_first === false) return;
      const at = positionOf(cte.alias);
      scope.ctes.set(nameAt(at), at);
      found.ctes.add(at);
    };
    if (clause.recursive && grammar === 'postgresql') ctes.forEach(define);
    for (const cte of ctes) {
      const mayRecur = clause.recursive || grammar === 'snowflake';
      if (mayRecur && nodeOf(cte.this)?.[0] === 'union') define(cte);
      walk(cte.this, scope);
      define(cte);
    }
    return scope;
  }

  function visitTable(fields: Fields, scope: Scope): void {
    const at = positionOf(fields.catalog ?? fields.schema ?? fields.name);
    found.tables.set(at, fields.schema ? undefined : scope.ctes.get(nameAt(at)));
  }

  function visitColumn(fields: Fields, scope: Scope): void {
    if (scope.inQuery) return;
    const at = positionOf(fields.table ?? fields.name);
    (scope.parameters.has(nameAt(at)) ? found.parameters : found.columns).add(at);
  }

  function visitLambda(fields: Fields, scope: Scope): void {
    const own = (fields.parameters as unknown[]).map(positionOf);
    if (!scope.inQuery) for (const at of own) found.parameters.add(at);
    walk(fields.body, { ...scope, parameters: new Set([...scope.parameters, ...own.map(nameAt)]) });
  }

  function visit(kind: string, fields: Fields, scope: Scope): void {
    const clause = Object.keys(fields).find((key) => CLAUSES.has(key) && isPresent(fields[key]));
    if (clause) refuse(`the ${clause.toUpperCase()} clause is not allowed`);
    if (kind === 'table') visitTable(fields, scope);
    else if (kind === 'column') visitColumn(fields, scope);
    else if (kind === 'lambda') visitLambda(fields, scope);
    else if (QUERIES.has(kind)) {
      const { with: ctes, ...rest } = fields;
      const inner = { ...scope, inQuery: true };
      walk(Object.values(rest), isFields(ctes) ? enterWith(ctes, inner) : inner);
    } else if (!NODES.has(kind)) {
      refuse(`${excerpt(kind.replaceAll('_', ' '))} syntax is not allowed`);
    } else if (!scope.inQuery && (kind === 'alias' || (kind === 'star' && fields.table))) {
      refuse(`${kind === 'alias' ? 'an alias' : '"*"'} is not allowed inside an expression`);
    } else if (kind === 'function' && /^(n\d+|in)$/i.test(String(fields.name))) {
      refuse('it calls something that is not an allowed function');
    } else walk(Object.values(fields), scope);
  }

  function walk(value: unknown, scope: Scope): void {
    if (typeof value !== 'object' || value === null) return;
    const node = nodeOf(value);
    if (node) visit(node[0], node[1], scope);
    else for (const child of Object.values(value)) walk(child, scope);
  }

  walk(root, { ctes: new Map(), parameters: new Set(), inQuery: false });
  return found;
}
