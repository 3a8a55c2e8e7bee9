const lines = (text: string) => text.trim().split('\n');
const overOrders = (text: string) => lines(text).map((one) => `SELECT ${one} FROM orders`);

/** Valid on DuckDB, PostgreSQL, MySQL and MariaDB alike. */
export const PORTABLE = lines(`
SELECT * FROM orders;
select o.* from orders o where o.amount between 10 and 30 -- cheap ones
SELECT /* all */ region, SUM(amount) total FROM orders GROUP BY region HAVING SUM(amount) > 5 ORDER BY 2 DESC ;;
SELECT COUNT(*), COUNT(DISTINCT region), AVG(amount), MIN(day), MAX(note) FROM orders
SELECT DISTINCT region FROM orders WHERE note IS NOT NULL AND NOT (id IN (1, 2) OR id NOT BETWEEN 0 AND 9)
SELECT 'drop table x; -- /* no */', 'it''s', 'FROM secret', '$1 ? @a', '{{ other }}', 'naïve 🙂' FROM orders
SELECT CASE WHEN amount > 20 THEN 'big' WHEN amount IS NULL THEN NULL ELSE 'small' END, CASE id WHEN 1 THEN 2 END FROM orders
SELECT id, SUM(amount) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM orders
SELECT id, SUM(amount) OVER (PARTITION BY region ORDER BY id DESC RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) FROM orders
SELECT id, COUNT(*) OVER (ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING), MAX(id) OVER (ORDER BY id ROWS 2 PRECEDING) FROM orders
SELECT ROW_NUMBER() OVER w, LAG(amount, 1) OVER w, NTILE(2) OVER v FROM orders WINDOW w AS (ORDER BY id), v AS (PARTITION BY region ORDER BY id)
SELECT region, SUM(amount) / SUM(SUM(amount)) OVER (), RANK() OVER (ORDER BY SUM(amount)) FROM orders GROUP BY region
SELECT o.id, p.name FROM orders o LEFT OUTER JOIN people AS p ON p.id = o.person AND p.name <> 'x'
SELECT orders.id, people.name FROM orders, people WHERE orders.person = people.id
SELECT id FROM orders JOIN people USING (id)
SELECT id FROM orders NATURAL JOIN people
SELECT a.id FROM (orders a JOIN people b ON a.person = b.id) CROSS JOIN people c
SELECT id FROM orders o WHERE EXISTS (SELECT 1 FROM people p WHERE p.id = o.person)
SELECT id FROM orders WHERE person NOT IN (SELECT id FROM people WHERE name LIKE 'A%')
SELECT id FROM orders WHERE amount >= ALL (SELECT amount FROM orders WHERE amount IS NOT NULL) OR id = ANY (SELECT id FROM people)
SELECT (SELECT MAX(name) FROM people WHERE people.id = orders.person) AS who FROM orders
SELECT t.n FROM (SELECT COUNT(*) AS n FROM orders) t
SELECT id FROM orders UNION SELECT id FROM people ORDER BY 1 LIMIT 3
(SELECT id FROM orders ORDER BY id LIMIT 1) UNION ALL (SELECT id FROM people)
SELECT id FROM orders EXCEPT SELECT id FROM people
SELECT id FROM orders INTERSECT SELECT id FROM people
WITH a AS (SELECT * FROM orders), b AS (SELECT a.id FROM a) SELECT * FROM b
WITH a (n) AS (SELECT id FROM orders) SELECT n FROM a UNION ALL SELECT n + 1 FROM a x
WITH orders AS (SELECT id + 100 AS id FROM people) SELECT orders.id FROM orders
WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 4) SELECT i, id FROM n, orders
SELECT x.id FROM (WITH people AS (SELECT 9 AS id) SELECT id FROM people) x UNION ALL SELECT id FROM people
SELECT CAST(amount AS DECIMAL(10, 1)), CAST(id AS CHAR(3)), CAST('2024-01-02' AS DATE) FROM orders
SELECT EXTRACT(YEAR FROM day), EXTRACT(month FROM day), day + INTERVAL '1' DAY FROM orders WHERE day >= DATE '2024-01-02'
SELECT TRIM(BOTH 'a' FROM note), TRIM(LEADING FROM note), SUBSTRING(note FROM 2 FOR 2), POSITION('a' IN note) FROM orders
SELECT UPPER(LEFT(region, 1)), RIGHT(region, 2), REPLACE(note, 'a', 'b'), LENGTH(note), CONCAT_WS('-', region, note) FROM orders
SELECT COALESCE(amount, 0) / NULLIF(id, 2), -id - -1, id % 2, 1e2, .5, 7 / 2, MOD(id, 2), ROUND(amount, 1), id & 1 FROM orders
SELECT id FROM orders WHERE (id, person) IN ((1, 1), (2, 2)) OR note LIKE '%!%%' ESCAPE '!' OR (id > 3) IS TRUE
SELECT id FROM orders ORDER BY id LIMIT 2 OFFSET 1
SELECT id AS first, amount AS time, note AS text, day AS date, CURRENT_DATE > day FROM orders
`);

const POSTGRES_LIKE = [
  ...overOrders(String.raw`
SUM(amount) FILTER (WHERE region = 'north'), COUNT(*) FILTER (WHERE id > 1)
STRING_AGG(note, ',' ORDER BY id DESC), ARRAY_AGG(DISTINCT region ORDER BY region)
PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY amount), MODE() WITHIN GROUP (ORDER BY region)
SUM(id) FILTER (WHERE id > 1) OVER (ORDER BY id NULLS FIRST GROUPS BETWEEN 1 PRECEDING AND CURRENT ROW EXCLUDE TIES)
amount::int, id::double precision, day::timestamp with time zone IS NULL, id::varchar(3) || 'x'
DATE_TRUNC('month', day::timestamp), DATE_PART('dow', day), day - INTERVAL '2 days', TIMESTAMP '2024-01-01 00:00' AT TIME ZONE 'UTC' IS NULL
'a\b', E'a\'b\n\\', $$it's \$$, $q$ $$ $q$, "id" AS "a ""b"" c"
note ILIKE 'A%', note ~ 'a.*', note SIMILAR TO 'a%', note IS DISTINCT FROM region, 2 ^ 3 * 2, -2 ^ 2
('{"a": {"b": [1, 2]}}'::json -> 'a' -> 'b') ->> 0, COALESCE('{"a": 1}'::json ->> 'a', '')
(ARRAY[1, 2, 3])[2], (ARRAY[1, 2, 3])[1:2], id = ANY (ARRAY[1, 2]), ARRAY[id] @> ARRAY[1], ARRAY(SELECT id FROM people ORDER BY id)
`),
  ...lines(`
SELECT id FROM orders ORDER BY id OFFSET 1 ROWS FETCH FIRST 2 ROWS ONLY
WITH a AS (SELECT id FROM orders) SELECT id FROM A x
SELECT DISTINCT ON (region) region, id FROM orders ORDER BY region, id DESC NULLS LAST
SELECT region, person, GROUPING(region), SUM(amount) FROM orders GROUP BY GROUPING SETS ((region), (person), ())
SELECT region, COUNT(*) FROM orders GROUP BY ROLLUP (region)
SELECT p.id, l.n FROM people p LEFT JOIN LATERAL (SELECT COUNT(*) AS n FROM orders WHERE person = p.id) l ON TRUE
SELECT g.i, v.b FROM generate_series(1, 2) g(i) FULL JOIN (VALUES (1, 'x'), (3, 'y')) AS v(a, b) ON a = i
SELECT u.x FROM orders, UNNEST(ARRAY[id, person]) AS u(x)
WITH orders AS MATERIALIZED (SELECT * FROM orders WHERE id > 2) SELECT * FROM orders
`),
];

export const OWN = {
  postgresql: [
    ...POSTGRES_LIKE,
    ...lines(`
SELECT public.orders.id, TO_CHAR(day, 'YYYY-MM'), '{"a": 1}'::jsonb ? 'a', '{"a": [1]}'::jsonb #>> '{a,0}' FROM public.ORDERS
SELECT e.key, e.value, n.i FROM jsonb_each_text('{"a": 1}') e, unnest(ARRAY[5]) WITH ORDINALITY n(v, i)
SELECT MAKE_INTERVAL(days => id)::text, note LIKE ANY (ARRAY['a%']), OVERLAY(note PLACING 'x' FROM 1) FROM orders
`),
  ],
  duckdb: [
    ...POSTGRES_LIKE,
    ...lines(`
SELECT * EXCLUDE (note) REPLACE (id + 1 AS id) FROM orders QUALIFY ROW_NUMBER() OVER (PARTITION BY region ORDER BY day) = 1
SELECT region, ARG_MAX(id, amount), QUANTILE_CONT(amount, 0.5), FIRST(id ORDER BY id) FROM main.orders GROUP BY ALL ORDER BY ALL
SELECT LIST_TRANSFORM([id, 2], x -> x + 1), {'a': id}.a, STRUCT_PACK(b := id), id // 2, 1_000, TRY_CAST(note AS INT) FROM orders
SELECT STRFTIME(day, '%Y %-d'), day + INTERVAL (id) DAY, LAST_VALUE(note IGNORE NULLS) OVER (ORDER BY id) FROM orders
FROM orders SELECT id
SELECT id FROM orders UNION ALL BY NAME SELECT name, id FROM people
SELECT o.id FROM orders o ASOF JOIN people p ON o.id >= p.id SEMI JOIN people q ON q.id = o.id
`),
  ],
  mysql: [
    ...overOrders(String.raw`
'a\'b\\c', "d""e'f\"", 'x\ny', note LIKE '%\%%', 1--1, x'41', 'a' || 'b'
GROUP_CONCAT(DISTINCT region ORDER BY region DESC SEPARATOR '; '), COUNT(DISTINCT region, person)
DATE_FORMAT(day, '%Y %M %i'), DATE_ADD(day, INTERVAL id + 1 MONTH), TIMESTAMPDIFF(DAY, day, '2025-01-01'), DATEDIFF(day, '2024-01-01')
id DIV 2, id MOD 2, IF(id > 1, 1, 0), IFNULL(note, ''), note <=> NULL, note NOT REGEXP '^a', id ^ 1, BINARY note = 'A'
CAST(amount AS SIGNED), CONVERT(id, CHAR), CONVERT(note USING utf8mb4), JSON_UNQUOTE(JSON_EXTRACT('{"a": "b"}', '$.a'))
`),
    'SELECT `region`, SUM(`amount`) AS `a``b` FROM `orders` GROUP BY region WITH ROLLUP # totals',
    'SELECT id FROM orders ORDER BY id LIMIT 1, 2',
    'SELECT 1 FROM DUAL',
  ],
  clickhouse: lines(`
SELECT toStartOfMonth(day), countIf(id > 1), quantile(0.5)(amount), any(note), uniqExact(region) FROM orders FINAL GROUP BY 1 WITH TOTALS
SELECT arrayMap((x, y) -> x + y, [1], [2]), pair.1, CAST(id AS Nullable(String)), dateDiff(day, a, b) FROM orders PREWHERE id > 1 LIMIT 1 BY region
WITH 2 AS two SELECT tag FROM orders ARRAY JOIN tags AS tag WHERE id IN (1, 2) AND id GLOBAL IN (SELECT id FROM people)
`),
  snowflake: lines(`
SELECT v:a.b[0]::string, DATEADD(day, 1, d), IFF(a, 1, 2), LISTAGG(a, ',') WITHIN GROUP (ORDER BY a) FROM orders
SELECT f.value:name FROM orders, LATERAL FLATTEN(input => v) f, TABLE(SPLIT_TO_TABLE(note, ',')) s
SELECT LAG(a) IGNORE NULLS OVER (ORDER BY id) FROM orders QUALIFY RANK() OVER (ORDER BY id) = 1 // last
`),
  trino: [
    ...overOrders(String.raw`
APPROX_PERCENTILE(id, 0.5), APPROX_DISTINCT(region), MAX_BY(id, amount), COUNT_IF(id > 1), SUM(id) FILTER (WHERE id > 2)
FILTER(SPLIT(note, 'b'), x -> x <> ''), REDUCE(ARRAY[id, 2], 0, (s, x) -> s + x, s -> s), TRY(CAST(JSON_PARSE(note) AS ARRAY(VARCHAR)))
day + INTERVAL '1-2' YEAR TO MONTH, DATE_ADD('day', id, day), DATE_DIFF('month', day, DATE '2025-01-01'), DATE_FORMAT(day, '%Y %b')
TIMESTAMP '2024-01-01 00:00:00 UTC' AT TIME ZONE 'Asia/Tokyo', CAST(day AS TIMESTAMP(6) WITH TIME ZONE), EXTRACT(DOW FROM day)
'a\b', 'a' || note, "id" AS "a ""b"" c", X'41', DECIMAL '1.5', DOUBLE '2', TRY_CAST(note AS INTEGER), 7 / 2, id % 2
LISTAGG(note, ',') WITHIN GROUP (ORDER BY id), ARRAY_AGG(id ORDER BY id DESC), ARRAY_JOIN(ARRAY_SORT(ARRAY_AGG(DISTINCT region)), '/')
ARRAY[id, 2][1], MAP(ARRAY['a'], ARRAY[id])['a'], ELEMENT_AT(SEQUENCE(1, 3), -1), ROW(id, note), note IS DISTINCT FROM region
JSON_EXTRACT_SCALAR('{"a": 1}', '$.a'), JSON '{"a": 1}', REGEXP_EXTRACT(note, '\d'), IF(id > 1, 'x'), FORMAT('%03d', id)
LAST_VALUE(note) IGNORE NULLS OVER (ORDER BY id), SUM(id) OVER (ORDER BY id GROUPS BETWEEN 1 PRECEDING AND CURRENT ROW)
CAST(id AS VARCHAR), CAST(MAP(ARRAY['a'], ARRAY[id]) AS MAP(VARCHAR, DOUBLE)), CAST(amount AS REAL), CAST(id AS JSON)
`),
    ...lines(`
SELECT t.tag, n FROM memory."default".orders CROSS JOIN UNNEST(SPLIT(note, 'b')) WITH ORDINALITY AS t (tag, n)
SELECT region, person, GROUPING(region), SUM(amount) FROM Orders GROUP BY CUBE (region, person)
SELECT p.id, l.n FROM "PEOPLE" p CROSS JOIN LATERAL (SELECT COUNT(*) AS n FROM orders WHERE person = p.id) l
SELECT * FROM (VALUES (1), (2)) AS v (id) FULL JOIN people USING (id)
SELECT id FROM orders ORDER BY id OFFSET 1 LIMIT 2
SELECT region FROM orders ORDER BY region FETCH FIRST 1 ROW WITH TIES
`),
  ],
};
