import type { TestPostgres } from '@porthole/test-support/postgres';

export const TENANTS = 50;
const ORDERS_EACH = 2000;
export const WAREHOUSE_USER = 'viewer';

/** How many values each column has. They are named such as `region 3`. */
export const DIMENSIONS = { region: 7, product: 23, channel: 3, month: 12 } as const;
export type Dimension = keyof typeof DIMENSIONS;
export type Filters = Partial<Record<Dimension, string[]>>;

/** `tenant` is a column too, and a chart with neither is one big number. */
export type Grouping = Dimension | 'tenant' | undefined;

export const tenantName = (tenant: number): string => `tenant ${tenant}`;

const positionsOf = (order: number): Record<Dimension, number> => ({
  region: order % DIMENSIONS.region,
  product: order % DIMENSIONS.product,
  channel: order % DIMENSIONS.channel,
  month: Math.floor((order * DIMENSIONS.month) / ORDERS_EACH),
});

/** PostgreSQL itself refuses the user a session beyond `sessions`. */
export async function loadShop(warehouse: TestPostgres, sessions: number): Promise<void> {
  const { region, product, channel, month } = DIMENSIONS;
  await warehouse.sql(`
    CREATE TABLE orders AS SELECT
      'tenant ' || t AS tenant,
      'region ' || n % ${region} AS region,
      'product ' || n % ${product} AS product,
      'channel ' || n % ${channel} AS channel,
      'month ' || n * ${month} / ${ORDERS_EACH} AS month,
      1 + t * 100 + n % 97 AS amount
    FROM generate_series(0, ${TENANTS - 1}) AS t, generate_series(0, ${ORDERS_EACH - 1}) AS n ORDER BY t;
    CREATE INDEX ON orders (tenant);
    ANALYZE;
    CREATE ROLE ${WAREHOUSE_USER} LOGIN PASSWORD '${warehouse.password}' CONNECTION LIMIT ${sessions};
    GRANT SELECT ON orders TO ${WAREHOUSE_USER}`);
}

const ORDERS = Array.from({ length: ORDERS_EACH }, (_, order) => ({
  amount: 1 + (order % 97),
  names: Object.fromEntries(
    Object.entries(positionsOf(order)).map(([column, at]) => [column, `${column} ${at}`]),
  ) as Record<Dimension, string>,
}));

/** The right totals by group. Each tenant's prices differ, so one foreign row would change them. */
export function knownTotals(tenant: number, by: Grouping, filters: Filters): Map<unknown, number> {
  const conditions = Object.entries(filters) as [Dimension, string[]][];
  const totals = new Map<unknown, number>();
  for (const { amount, names } of ORDERS) {
    if (!conditions.every(([column, values]) => values.includes(names[column]))) continue;
    const group = by === 'tenant' ? tenantName(tenant) : by && names[by];
    totals.set(group, (totals.get(group) ?? 0) + amount + tenant * 100);
  }
  return totals;
}
