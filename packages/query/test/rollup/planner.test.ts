import { describe, expect, it } from 'vitest';
import {
  columnsOfRule,
  covers,
  Declined,
  mergeShapes,
  planQuery,
  planRollup,
  shapeFor,
  standardDialect,
} from '../../src/index.ts';

const COLUMNS = [
  { name: 'tenant', kind: 'string', type: 'varchar' },
  { name: 'qty', kind: 'number', type: 'integer' },
  { name: 'price', kind: 'number', type: 'decimal' },
  { name: 'weight', kind: 'number', type: 'double' },
  { name: 'size', kind: 'number', type: 'float' },
  { name: 'own', kind: 'boolean', type: 'boolean', expression: 'tenant = {{ user.tenant_id }}' },
  { name: 'foreign', kind: 'boolean', type: 'boolean', expression: 'NOT own' },
];
const EXACT = { mayEstimate: false };

const contextOf = (grammar = 'postgresql', source = {}) => ({
  dialect: { ...standardDialect, grammar },
  user: { tenant_id: 'acme' },
  source: {
    schema: null,
    name: 'sales',
    sql: null,
    mainTimeColumn: null,
    columns: COLUMNS,
    metrics: new Map([['count', 'COUNT(*)']]),
    rules: [],
    guardedTables: [],
    ...source,
  },
});
const sql = (sqlExpression) => ({ expressionType: 'SQL', sqlExpression, label: 'value' });
const simple = (aggregate, column_name) => ({
  expressionType: 'SIMPLE',
  aggregate,
  column: { column_name },
});
const ruleOf = (clause) => ({ name: 'Rule', anyOf: [clause], trusted: true });

/** Plans the query on the rollup that it would wish for. Gives "served", or why not. */
async function verdictOn(query, context) {
  const options = { now: 0, zone: undefined, defaultRows: 10, maxRows: 10 };
  const { selection } = await planQuery({ metrics: ['count'], ...query }, context.source, options);
  try {
    const shape = shapeFor([selection], context, EXACT);
    const typeOf = ({ kind, of }) =>
      kind === 'count' || /qty/.test(of) ? 'integer' : /price/.test(of) ? 'decimal' : 'float';
    const stored = [
      ...shape.dimensions.map((name, at) => [`_d${at}`, name === 'tenant' ? 'text' : 'float']),
      ...shape.measures.map((measure, at) => [`_m${at}`, typeOf(measure)]),
    ];
    const types = Object.fromEntries(
      stored.map(([name, type]) => [name, { type, digits: 9, scale: type === 'decimal' ? 2 : 0 }]),
    );
    const collations = { _d0: { isExact: true, isBinaryOrder: true } };
    planRollup(selection, context, { table: 'rollup', shape, types, collations }, EXACT);
    return 'served';
  } catch (error) {
    if (error instanceof Declined) return error.message;
    throw error;
  }
}

describe('the rollup planner', () => {
  it.each([
    ['snowflake', sql('SUM(price) * 2 - SUM(qty)'), /^served/],
    ['snowflake', sql('SUM(price) / SUM(qty)'), /rounds this division/],
    ['snowflake', sql('SUM(qty) / COUNT(*)'), /rounds this division/],
    ['snowflake', sql('SUM(weight) / COUNT(*)'), /^served/],
    ['snowflake', sql('CAST(SUM(price) AS FLOAT) / COUNT(*)'), /^served/],
    ['snowflake', sql('AVG(price)'), /rounds this average/],
    ['snowflake', sql('STDDEV(qty)'), /rounds this average or variance/],
    ['snowflake', sql('AVG(weight)'), /^served/],
    ['snowflake', simple('AVG', 'price'), /^served/],
    ['trino', sql('SUM(price) / COUNT(*)'), /rounds this division/],
    ['trino', sql('COUNT(qty) / COUNT(*)'), /^served/],
    ['trino', sql('AVG(price)'), /rounds this average/],
    ['trino', sql('CAST(SUM(price) AS DECIMAL)'), /cast that may round/],
    ['trino', sql('CAST(SUM(price) AS DECIMAL(20, 1))'), /cast that may round/],
    ['trino', sql('CAST(SUM(price) AS DECIMAL(20, 2))'), /^served/],
    ['clickhouse', sql('SUM(qty)'), /too few rows/],
    ['clickhouse', sql('MIN(price)'), /too few rows/],
    ['clickhouse', simple('SUM', 'qty'), /^served/],
    ['clickhouse', sql('COUNT(qty) / COUNT(*)'), /^served/],
    ['clickhouse', sql('COUNT(qty) * 1.5 / COUNT(*)'), /rounds this division/],
  ])('on %s, judges %j', async (grammar, metric, verdict) => {
    expect(await verdictOn({ metrics: [metric] }, contextOf(grammar))).toMatch(verdict);
  });

  it.each([
    ['SUM(qty)', /^served/],
    ['AVG(price)', /^served/],
    ['SUM(qty) FILTER (WHERE qty > 1)', /too few rows/],
    ['VAR_SAMP(qty)', /too few rows/],
  ])('on clickhouse, judges %s of groups, which are never empty', async (text, verdict) => {
    const query = { columns: ['tenant'], metrics: [sql(text)] };
    expect(await verdictOn(query, contextOf('clickhouse'))).toMatch(verdict);
  });

  it.each([
    ['snowflake', /^served/],
    ['trino', /cannot hold a column of the type float/],
  ])("knows how wide %s's FLOAT is", async (grammar, verdict) => {
    expect(await verdictOn({ columns: ['size'] }, contextOf(grammar))).toMatch(verdict);
  });

  const guarded = { schema: null, name: 'sales', columns: COLUMNS, rules: [ruleOf('qty > 0')] };
  it.each([
    [{}, { sql: 'SELECT * FROM sales' }, /^served/],
    [
      {},
      { sql: 'SELECT * FROM sales WHERE tenant = {{ user.tenant_id }}' },
      /SQL depends on the viewer/,
    ],
    [
      {},
      { sql: 'SELECT * FROM sales', guardedTables: [guarded] },
      /table inside the dataset's SQL/,
    ],
    [{ columns: ['own'] }, {}, /depends on the viewer/],
    [{ filters: [{ col: 'foreign', op: 'IS TRUE' }] }, {}, /depends on the viewer/],
    [{ metrics: [simple('COUNT', 'foreign')] }, {}, /depends on the viewer/],
    [
      { metrics: [sql('COUNT(NULLIF(tenant, {{ user.tenant_id }}))')] },
      {},
      /depends on the viewer/,
    ],
    [{ extras: { where: "tenant = {{ url_param('tenant') }}" } }, {}, /URL parameter/],
    [{}, { rules: [ruleOf('tenant = {{ user.tenant_id }}')] }, /^served/],
    [{}, { rules: [ruleOf('own')] }, /row rule cannot.*depends on the viewer/],
    [{}, { rules: [ruleOf("LOWER(tenant) = 'acme'")] }, /row rule cannot.*LOWER/],
    [{}, { rules: [ruleOf('tenant IN (SELECT name FROM tenants)')] }, /row rule cannot.*subquery/],
  ])('shares only what is the same for every viewer: %j on %j', async (query, source, verdict) => {
    expect(await verdictOn(query, contextOf('postgresql', source))).toMatch(verdict);
  });

  it.each([
    ['tenant = {{ user.tenant_id }} OR qty > 5', ['qty', 'tenant']],
    ["qty > 5 AND LOWER(tenant) = 'acme'", []],
  ])('finds the columns of the rule %s', (clause, columns) => {
    expect(columnsOfRule(ruleOf(clause), contextOf())).toEqual(columns);
  });
});

describe('shapes', () => {
  const at = (grain, zone = null) => mergeShapes([{ times: [{ column: 'at', grain }], zone }]);
  const sumOf = (of) => ({ kind: 'sum', of });

  it.each([
    ['P1M', 'P1Y', 'P1M'],
    ['P1W', 'P1W', 'P1W'],
    ['P1W', 'P1M', 'P1D'],
    ['P1W', 'P1D', 'P1D'],
    ['P1W', 'PT1H', 'PT1H'],
  ])('merge %s and %s into %s', (one, other, merged) => {
    expect([mergeShapes([at(one), at(other)]), mergeShapes([at(other), at(one)])]).toEqual([
      at(merged),
      at(merged),
    ]);
  });

  it('are spelled the same in any order, and always count rows', () => {
    const parts = [
      { dimensions: ['b', 'a'], measures: [sumOf('y')] },
      { dimensions: ['a'], measures: [{ of: 'x', kind: 'sum' }, sumOf('y')] },
    ];
    const measures = [{ kind: 'count', of: null }, sumOf('x'), sumOf('y')];
    const spelled = JSON.stringify({ dimensions: ['a', 'b'], times: [], zone: null, measures });
    for (const order of [parts, parts.toReversed()])
      expect(JSON.stringify(mergeShapes(order))).toBe(spelled);
  });

  it.each([
    [at('P1D'), at('P1W'), true],
    [at('P1W'), at('P1M'), false],
    [at('P1M'), at('P1D'), false],
    [at('P1D', 'Europe/Paris'), at('P1D'), false],
    [at('P1D'), at('P1D', 'Europe/Paris'), false],
    [at('P1D', 'Europe/Paris'), mergeShapes([]), true],
    [at('P1D'), mergeShapes([{ dimensions: ['a'] }]), false],
    [at('P1D'), mergeShapes([{ measures: [sumOf('x')] }]), false],
  ])('tell whether one covers another, case %#', (whole, part, expected) => {
    expect(covers(whole, part)).toBe(expected);
  });
});
