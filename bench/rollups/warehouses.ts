import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { runDuckDb } from '@porthole/test-support/flights';
import { startPostgres } from '@porthole/test-support/postgres';
import { launchPorthole, postgresConnection, type Launched } from '../harness/porthole.ts';

/** Below 1, for trying the benchmark out. The targets are for the whole. */
const SCALE = Number(process.env.BENCH_SCALE ?? 1);
export const MANY = Math.round(15_000_000 * SCALE);
export const NATIONS = 25;
export const OPERATOR = { operator: true };
export const TODAY = `DATE '${new Date().toISOString().slice(0, 10)}'`;
/** As in TPC-H, whose proportions these tables have. */
const DAYS = Math.ceil(2406 * SCALE);

export const SALES_SQL = `SELECT o.ordered_on, o.price, c.segment, n.name AS nation
  FROM orders o JOIN customers c ON c.id = o.customer_id JOIN nations n ON n.id = c.nation_id`;

/** A server, and the orders that it is connected to. */
export interface Shop extends Launched {
  connectionId: number;
  /** Runs SQL in the warehouse, without Porthole. */
  sql(text: string): Promise<Record<string, unknown>[]>;
}

const series = (from: number, to: number): string =>
  `generate_series(CAST(${from} AS BIGINT), ${to}) AS numbers (n)`;

function ordersSql(from: number, to: number, customers: number, day: string): string {
  return `SELECT n AS id, CAST(n * 2654435761 % 4294967291 % ${customers} AS INTEGER) AS customer_id,
    ${day} AS ordered_on, CAST((100 + n * 7919 % 4999999) * 0.01 AS DECIMAL(12, 2)) AS price
    FROM ${series(from, to)}`;
}

/** Orders arrive in the order of their dates, up to yesterday. */
function tablesSql(orders: number): string {
  const day = `${TODAY} - CAST(${DAYS} - FLOOR(n / CAST(${orders / DAYS} AS FLOAT8)) AS INTEGER)`;
  return `CREATE UNLOGGED TABLE nations AS
      SELECT CAST(n AS INTEGER) AS id, 'Nation ' || n AS name FROM ${series(0, NATIONS - 1)};
    CREATE UNLOGGED TABLE customers AS
      SELECT CAST(n AS INTEGER) AS id, CAST(n * 48271 % 2147483647 % ${NATIONS} AS INTEGER) AS nation_id,
        'Segment ' || n * 16807 % 1000003 % 5 AS segment FROM ${series(0, orders / 10 - 1)};
    CREATE UNLOGGED TABLE orders AS ${ordersSql(0, orders - 1, orders / 10, day)};`;
}

/** A day's worth of further orders, dated today. */
export function newDaySql(round: number): string {
  const perDay = Math.round(MANY / DAYS);
  const first = MANY + round * perDay;
  return `INSERT INTO orders ${ordersSql(first, first + perDay - 1, MANY / 10, TODAY)}`;
}

async function openShop(
  connect: (server: Launched) => Promise<object>,
): Promise<Omit<Shop, 'sql'>> {
  await using stack = new AsyncDisposableStack();
  // So that nothing runs out on a slow machine.
  const patience = {
    PORTHOLE_CACHE_TIMEOUT_SECONDS: '7200',
    PORTHOLE_QUERY_TIMEOUT_SECONDS: '600',
    PORTHOLE_ROLLUPS_SECONDS_PER_HOUR: '3600',
  };
  const env = { ...patience, ...(SCALE < 1 && { PORTHOLE_ROLLUPS_SLOW_MS: '0' }) };
  const server = stack.use(await launchPorthole(env, OPERATOR));
  const connectionId = await server.create('connection', await connect(server));
  stack.move();
  return { ...server, connectionId };
}

export async function postgresShop(orders: number): Promise<Shop> {
  await using stack = new AsyncDisposableStack();
  const tuned = {
    shared_buffers: '2GB',
    work_mem: '64MB',
    random_page_cost: 1.1,
    autovacuum: false,
  };
  const postgres = stack.adopt(await startPostgres({ more: tuned }), (one) => one.stop());
  await postgres.sql(`${tablesSql(orders)}
    ALTER TABLE nations ADD PRIMARY KEY (id); ALTER TABLE customers ADD PRIMARY KEY (id);
    CREATE INDEX ON orders (ordered_on)`);
  await postgres.sql('VACUUM ANALYZE');
  const shop = stack.use(await openShop(async () => postgresConnection(postgres)));
  const owned = stack.move();
  return { ...shop, sql: postgres.sql, [Symbol.asyncDispose]: () => owned.disposeAsync() };
}

export async function duckDbShop(orders: number): Promise<Shop> {
  let path = '';
  const shop = await openShop(async ({ dataDir }) => {
    mkdirSync(join(dataDir, 'warehouses'), { recursive: true });
    path = join(dataDir, 'warehouses/shop.duckdb');
    await runDuckDb(path, tablesSql(orders).replaceAll('UNLOGGED ', ''));
    return {
      name: 'Shop',
      type: 'duckdb',
      configuration: { database: 'shop.duckdb', schema: 'main' },
    };
  });
  const attach = `ATTACH '${path}' AS shop (READ_ONLY); USE shop;`;
  return { ...shop, sql: (text) => runDuckDb(':memory:', attach + text) };
}
