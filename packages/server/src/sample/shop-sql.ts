const NATIONS = [
  ['United States', 'Americas'],
  ['Germany', 'Europe'],
  ['United Kingdom', 'Europe'],
  ['Japan', 'Asia-Pacific'],
  ['France', 'Europe'],
  ['Canada', 'Americas'],
  ['Brazil', 'Americas'],
  ['India', 'Asia-Pacific'],
  ['Australia', 'Asia-Pacific'],
  ['Spain', 'Europe'],
  ['South Africa', 'Africa'],
  ['Kenya', 'Africa'],
];

const CUSTOMERS = 1500;
/** Enough to compare twelve whole months with the twelve before. */
const DAYS = 770;

/**
 * A made-up shop whose last orders fall on `today` (as `2026-01-31`). Every value follows from a
 * row's position, so the same day always gives the same rows.
 */
export function shopSql(today: string): string {
  const nations = NATIONS.map(([name, region], index) => `(${index + 1}, '${name}', '${region}')`);
  return `
    CREATE TEMP MACRO chance(seed, purpose) AS md5_number_lower(purpose || seed) / 2 ** 64;
    CREATE TEMP MACRO pick(choices, roll) AS choices[1 + floor(roll * len(choices))::INTEGER];

    CREATE TABLE nations AS FROM (VALUES ${nations.join(', ')}) AS given (nation_id, nation, region);

    CREATE TABLE customers AS
    SELECT
      id::INTEGER AS customer_id,
      'Customer ' || lpad(id::VARCHAR, 4, '0') AS customer,
      pick(['acme', 'acme', 'acme', 'globex', 'globex', 'initech'], chance(id, 'tenant')) AS tenant,
      pick(['Consumer', 'Consumer', 'Consumer', 'Small business', 'Small business', 'Enterprise'],
        chance(id, 'segment')) AS segment,
      1 + floor(chance(id, 'nation') ** 1.8 * ${NATIONS.length})::INTEGER AS nation_id
    FROM range(1, ${CUSTOMERS + 1}) AS ids (id);

    CREATE TABLE orders AS
    WITH days AS (
      SELECT day, DATE '${today}' - (${DAYS - 1} - day)::INTEGER AS date FROM range(${DAYS}) AS days (day)
    ), placed AS (
      -- Growth, a peak late in the year, and quiet weekends.
      SELECT date, day * 1000 + unnest(range((
        (40 + day * 0.06) * (1 + 0.18 * cos((dayofyear(date) - 330) * 2 * pi() / 365))
          * CASE WHEN isodow(date) > 5 THEN 0.7 ELSE 1 END * (0.85 + 0.3 * chance(day, 'volume'))
      )::INTEGER)) AS seed FROM days
    ), filled AS (
      SELECT
        seed,
        date + to_seconds(floor(chance(seed, 'time') * 86400)) AS ordered_at,
        1 + floor(chance(seed, 'customer') * ${CUSTOMERS})::INTEGER AS customer_id,
        1 + floor(chance(seed, 'category') ** 1.4 * 5)::INTEGER AS kind,
        1 + floor(chance(seed, 'quantity') ** 3 * 6)::INTEGER AS quantity
      FROM placed
    )
    SELECT
      (row_number() OVER (ORDER BY ordered_at, seed))::INTEGER AS order_id,
      ordered_at, tenant, customer_id, segment, nation, region,
      ['Home', 'Clothing', 'Electronics', 'Outdoors', 'Books'][kind] AS category,
      pick(['Web', 'Web', 'Web', 'App', 'App', 'Store'], chance(seed, 'channel')) AS channel,
      quantity,
      (quantity * [42, 35, 130, 68, 16][kind] * (0.5 + chance(seed, 'price'))
        * CASE segment WHEN 'Enterprise' THEN 2.4 WHEN 'Small business' THEN 1.3 ELSE 1 END
      )::DECIMAL(12, 2) AS amount,
      chance(seed, 'returned') < 0.04 AS returned
    FROM filled JOIN customers USING (customer_id) JOIN nations USING (nation_id)
    ORDER BY order_id;

    COMMENT ON TABLE orders IS 'Synthetic data: orders of a made-up shop.';
    COMMENT ON TABLE customers IS 'Synthetic data: customers of a made-up shop.';
  `;
}
