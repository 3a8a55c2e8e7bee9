import type { CatalogQueries, Estimate } from '../contract/inspection.ts';
import { firstColumn } from '../shared/catalog.ts';
import { SCHEMAS } from './configuration.ts';

const RELATIONS = `pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  AND c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition AND n.nspname IN (${SCHEMAS})`;

export const postgresCatalog: CatalogQueries = {
  tables: `SELECT n.nspname::text AS table_schema, c.relname, c.relkind IN ('v', 'm') AS is_view, d.description,
      CASE WHEN c.relkind <> 'v' THEN c.reltuples::bigint END AS row_count, pg_get_userbyid(c.relowner) AS owner
    FROM ${RELATIONS}
    LEFT JOIN pg_catalog.pg_description d ON d.objoid = c.oid AND d.classoid = 'pg_class'::regclass AND d.objsubid = 0
    WHERE has_any_column_privilege(c.oid, 'SELECT')`,
  columns: `SELECT n.nspname::text AS table_schema, c.relname, a.attname, format_type(a.atttypid, a.atttypmod), d.description, a.attnum
    FROM ${RELATIONS}
    JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
    LEFT JOIN pg_catalog.pg_description d ON d.objoid = c.oid AND d.classoid = 'pg_class'::regclass AND d.objsubid = a.attnum
    WHERE has_column_privilege(c.oid, a.attnum, 'SELECT')`,
  keys: `SELECT n.nspname::text AS table_schema, c.relname, a.attname, other.relname AS other_table, b.attname AS other_column
    FROM ${RELATIONS}
    JOIN pg_catalog.pg_constraint k ON k.conrelid = c.oid AND k.contype IN ('p', 'f')
    CROSS JOIN LATERAL unnest(k.conkey, k.confkey) AS pair (own, theirs)
    JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum = pair.own
    LEFT JOIN pg_catalog.pg_class other ON other.oid = k.confrelid
    LEFT JOIN pg_catalog.pg_attribute b ON b.attrelid = k.confrelid AND b.attnum = pair.theirs`,
};

export const postgresEstimate: Estimate = async (run, { sql, params }) => {
  const [json = '[]'] = firstColumn(await run({ sql: `EXPLAIN (FORMAT JSON) ${sql}`, params }));
  const [explained] = JSON.parse(json) as { Plan: { 'Total Cost': number } }[];
  return explained && { cost: explained.Plan['Total Cost'], unit: 'planner units' };
};
