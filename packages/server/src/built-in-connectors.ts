import {
  clickhouse,
  trino,
  duckdb,
  postgres,
  snowflake,
  type Connector,
} from '@porthole/connectors';

export function builtInConnectors(): Connector[] {
  return [postgres(), snowflake(), duckdb(), clickhouse(), trino()];
}
