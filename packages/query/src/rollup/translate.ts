import type { Scope } from '../compile/scope.ts';
import { findColumn, type SourceColumn } from '../source.ts';
import { aggregateValue } from './aggregates.ts';
import { dimensionFor, hasExactText, requireSameEquality, type Rewriting } from './dimensions.ts';
import type { Formula } from './formula.ts';
import { cast, combine, divide, isNumber, widest, type Value } from './numbers.ts';
import { decline } from './shape.ts';

export interface Translation extends Rewriting {
  scope: Scope;
  /** In a condition on groups, the metrics by name. Columns are then out of reach. */
  metricNamed?: (name: string) => Value | undefined;
}

type Constant = { value: unknown; isAttribute: boolean };

const NULL: Value = { sql: 'NULL', type: 'null', scale: 0 };
const truth = (sql: string): Value => ({ sql: `(${sql})`, type: 'boolean', scale: 0 });
const unknownSql = (): never => decline('Its SQL cannot be worked out from a rollup.');

function numberValue(text: string): Value {
  const scale = text.split('.')[1]?.length;
  return {
    sql: `CAST('${text}' AS DECIMAL(38, ${scale ?? 0}))`,
    type: scale === undefined ? 'integer' : 'decimal',
    scale: scale ?? 0,
  };
}

/** What a literal or a user's attribute stands for. A list attribute stands for several. */
function constantsOf({ context: { user } }: Translation, formula: Formula): Constant[] | undefined {
  if (formula.kind === 'text') return [{ value: formula.text, isAttribute: false }];
  if (formula.kind !== 'value') return undefined;
  const { source, name, affix } = formula.part;
  if (source === 'url_param' || affix)
    return decline('It depends on a URL parameter, or on text made from an attribute.');
  return [user?.[name] ?? null].flat().map((value) => ({ value, isAttribute: true }));
}

function columnOf(
  translation: Translation,
  formula: Formula | undefined,
): SourceColumn | undefined {
  return formula?.kind === 'name' && !translation.metricNamed
    ? findColumn(translation.context.source, formula.text)
    : undefined;
}

/** A constant beside a column, where every warehouse reads it as the column's type. */
function sqlConstant(
  translation: Translation,
  column: SourceColumn,
  { value, isAttribute }: Constant,
  isEquality: boolean,
): string {
  if (value === null) return 'NULL';
  if (column.kind === 'boolean' && typeof value === 'boolean') return String(value);
  if (
    column.kind === 'number' &&
    typeof value !== 'object' &&
    /^-?\d{1,15}$/.test(String(value as number))
  )
    return `(${value as number})`;
  if (column.kind !== 'string' || typeof value !== 'string')
    return decline('It compares values of different types.');
  if (isEquality && !(isAttribute && hasExactText(translation.context)))
    requireSameEquality(translation, column, value);
  return translation.scope.bindings.bind(value);
}

function compare(translation: Translation, operator: string, [left, ...others]: Formula[]): Value {
  const isEquality = ['=', '<>', 'in'].includes(operator);
  if (!left) return unknownSql();
  if (
    isEquality &&
    operator !== 'in' &&
    constantsOf(translation, left) &&
    columnOf(translation, others[0])
  ) {
    return compare(translation, operator, [...others, left]);
  }
  const column = columnOf(translation, left);
  const subject = column
    ? dimensionFor(translation, column, isEquality ? 'test' : 'compare')
    : translate(translation, left);
  const items = others.flatMap((other) => {
    const constants = column && constantsOf(translation, other);
    if (constants)
      return constants.map((constant) => sqlConstant(translation, column, constant, isEquality));
    const value = translate(translation, other);
    const isAlike =
      (isNumber(subject) && isNumber(value)) ||
      (subject.type === 'boolean' && value.type === 'boolean') ||
      value.type === 'null';
    return isAlike ? value.sql : decline('It compares values of different types.');
  });
  return truth(`${subject.sql} ${operator} (${items.join(', ') || 'NULL'})`);
}

export function condition(translation: Translation, formula: Formula): string {
  const { sql, type } = translate(translation, formula);
  return type === 'boolean' || type === 'null' ? sql : unknownSql();
}

function applied(translation: Translation, name: string, operands: Formula[]): Value {
  const { grammar } = translation.context.dialect;
  if (/^(=|<>|[<>]=?|in)$/.test(name)) return compare(translation, name, operands);
  if (name === 'and' || name === 'or')
    return truth(operands.map((one) => condition(translation, one)).join(` ${name} `));
  if (name === 'not') return truth(`NOT ${condition(translation, operands[0] as Formula)}`);
  if (name === 'case') {
    const isResult = (index: number): boolean => index % 2 === 1 || index === operands.length - 1;
    const results = operands
      .filter((_, index) => isResult(index))
      .map((one) => translate(translation, one));
    const tests = operands
      .filter((_, index) => !isResult(index))
      .map((one) => condition(translation, one));
    return combine(
      results,
      (sqls) =>
        `CASE ${tests.map((test, index) => `WHEN ${test} THEN ${sqls[index]}`).join(' ')} ELSE ${sqls.at(-1)} END`,
    );
  }

  const values = operands.map((one) => translate(translation, one));
  const [a = NULL, b = NULL] = values;
  if (name === 'is null') return truth(`${a.sql} IS NULL`);
  if (name === '/') return divide(a, b, grammar);
  if (name === '*') return { ...widest(`(${a.sql} * ${b.sql})`, values), scale: a.scale + b.scale };
  if (name === '+' || name === '-') return combine(values, (sqls) => `(${sqls.join(` ${name} `)})`);
  if (name !== 'round')
    return combine(values, (sqls) => `${name.toUpperCase()}(${sqls.join(', ')})`);
  const digits = operands[1] ?? { kind: 'number', text: '0' };
  // A double that stands for a half may lie on either side of it.
  if (a.type !== 'decimal' || digits.kind !== 'number')
    return decline('It rounds a quotient or a float.');
  return {
    sql: `ROUND(${a.sql}, ${digits.text})`,
    type: 'decimal',
    scale: Math.min(a.scale, Number(digits.text)),
  };
}

/** DuckDB's SQL over the rollup, for what a formula means in the warehouse. */
export function translate(translation: Translation, formula: Formula): Value {
  switch (formula.kind) {
    case 'number':
      return numberValue(formula.text);
    case 'constant':
      return formula.text === 'null' ? NULL : truth(formula.text);
    case 'aggregate':
      return translation.metricNamed ? aggregateValue(translation, formula) : unknownSql();
    case 'cast':
      return cast(
        translate(translation, formula.operand),
        formula.type,
        translation.context.dialect.grammar,
      );
    case 'apply':
      return applied(translation, formula.name, formula.operands);
    case 'name': {
      const column = columnOf(translation, formula);
      if (!column) return translation.metricNamed?.(formula.text) ?? unknownSql();
      const held = dimensionFor(translation, column, 'test');
      const isExact = held.type === 'integer' || held.type === 'decimal';
      return isExact ? { ...held, sql: `CAST(${held.sql} AS DECIMAL(38, ${held.scale}))` } : held;
    }
    default:
      return unknownSql();
  }
}
