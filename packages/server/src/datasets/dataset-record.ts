import {
  datasetAccelerationSchema,
  type Dataset,
  type DatasetAcceleration,
  type DatasetColumn,
  type DatasetMetric,
  type FormValues,
} from '@porthole/protocol';
import type { Source } from '@porthole/query';
import { describeOwned } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import type { ConnectionRow, DatasetRow } from '../store/tables.ts';
import { COLUMN_KINDS } from './discover-table.ts';

/** A dataset's row with its JSON read. */
export interface DatasetRecord extends Omit<
  DatasetRow,
  'columns' | 'metrics' | 'runtime_data' | 'acceleration'
> {
  acceleration: DatasetAcceleration;
  columns: DatasetColumn[];
  metrics: DatasetMetric[];
  runtime_data: FormValues;
}

/** What a dataset's queries are built from. */
export type DatasetDefinition = Pick<
  DatasetRecord,
  'table_name' | 'schema_name' | 'sql' | 'runtime_data' | 'columns' | 'metrics' | 'main_dttm_col'
>;

const DEFAULT_ACCELERATION = datasetAccelerationSchema.parse({});

export function toRecord(row: DatasetRow): DatasetRecord {
  return {
    ...row,
    acceleration: { ...DEFAULT_ACCELERATION, ...(JSON.parse(row.acceleration) as object) },
    columns: JSON.parse(row.columns) as DatasetColumn[],
    metrics: JSON.parse(row.metrics) as DatasetMetric[],
    runtime_data: JSON.parse(row.runtime_data) as FormValues,
  };
}

export function toStored(definition: DatasetDefinition): Pick<DatasetRow, keyof DatasetDefinition> {
  const { table_name, schema_name, sql, main_dttm_col } = definition;
  return {
    table_name,
    schema_name,
    sql,
    main_dttm_col,
    columns: JSON.stringify(definition.columns),
    metrics: JSON.stringify(definition.metrics),
    runtime_data: JSON.stringify(definition.runtime_data),
  };
}

/** With no row rules. Only `DatasetViews` makes a source that may be asked for rows. */
export function toSource(dataset: DatasetDefinition): Source {
  return {
    schema: dataset.schema_name,
    name: dataset.table_name,
    sql: dataset.sql,
    columns: dataset.columns.map(({ column_name, type, type_generic, expression }) => ({
      name: column_name,
      kind: COLUMN_KINDS[type_generic],
      type,
      expression,
    })),
    metrics: new Map(dataset.metrics.map((metric) => [metric.metric_name, metric.expression])),
    mainTimeColumn: dataset.main_dttm_col,
    rules: [],
    guardedTables: [],
  };
}

export function describeDataset(
  principal: Principal,
  dataset: DatasetRecord,
  connection: Pick<ConnectionRow, 'id' | 'name' | 'type'>,
): Dataset {
  const owned = describeOwned(principal, dataset);
  // Sharing a dataset never shares the connection behind it, nor the SQL that names its tables.
  const isInsider =
    owned.can_edit || (principal.kind === 'user' && dataset.tenant_id === principal.tenantId);
  const shown = <Item extends { expression: string | null }>(item: Item): Item =>
    principal.kind === 'guest' && item.expression ? { ...item, expression: '' } : item;
  return {
    ...owned,
    table_name: dataset.table_name,
    schema: dataset.schema_name,
    sql: isInsider ? dataset.sql : null,
    description: dataset.description,
    main_dttm_col: dataset.main_dttm_col,
    cache_timeout: dataset.cache_timeout,
    acceleration: dataset.acceleration,
    shared: dataset.shared === 1,
    connection_id: connection.id,
    database: {
      id: connection.id,
      database_name: isInsider ? connection.name : '',
      backend: connection.type,
    },
    runtime_data: isInsider ? dataset.runtime_data : {},
    columns: dataset.columns.map(shown),
    metrics: dataset.metrics.map(shown),
  };
}
