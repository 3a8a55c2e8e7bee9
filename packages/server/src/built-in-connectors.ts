import {
  clickhouse,
  trino,
  duckdb,
  mysql,
  postgres,
  snowflake,
  type Connector,
} from '@porthole/connectors';

export function builtInConnectors(): Connector[] {
  return [postgres(), snowflake(), duckdb(), mysql(), clickhouse(), trino()];
}
