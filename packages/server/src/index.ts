export {
  clickhouse,
  ConnectorError,
  defineConnector,
  duckdb,
  dynamicField,
  mysql,
  postgres,
  snowflake,
  trino,
} from '@porthole/connectors';
export type { Connector, ConnectorDefinition, Session } from '@porthole/connectors';
export { standardDialect } from '@porthole/query';
export type { Dialect, Frame, Statement } from '@porthole/query';
export type { Claims } from './access/principal.ts';
export type { AuditRecord } from './audit/audit-log.ts';
export { createPorthole, type Porthole } from './create-porthole.ts';
export type { Logger } from './logger.ts';
export type { PortholeOptions } from './options.ts';
