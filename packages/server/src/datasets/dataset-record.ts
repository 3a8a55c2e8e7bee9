import type { Dataset, DatasetColumn, DatasetMetric, FormValues } from '@porthole/protocol';
import type { Source } from '@porthole/query';
import { describeOwned } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import type { ConnectionRow, DatasetRow } from '../store/tables.ts';
import { COLUMN_KINDS } from './discover-table.ts';

/** A dataset's row with its JSON read. */
export interface DatasetRecord extends Omit<DatasetRow, 'columns' | 'metrics' | 'runtime_data'> {
  columns: DatasetColumn[];
  metrics: DatasetMetric[];
  runtime_data: FormValues;
}

export function toRecord(row: DatasetRow): DatasetRecord {
  return {
    ...row,
    columns: JSON.parse(row.columns) as DatasetColumn[],
    metrics: JSON.parse(row.metrics) as DatasetMetric[],
    runtime_data: JSON.parse(row.runtime_data) as FormValues,
  };
}

export function toSource(dataset: DatasetRecord): Source {
  return {
    table: { schema: dataset.schema_name, name: dataset.table_name },
    columns: dataset.columns.map((column) => ({
      name: column.column_name,
      kind: COLUMN_KINDS[column.type_generic],
    })),
    metrics: new Map(dataset.metrics.map((metric) => [metric.metric_name, metric.expression])),
  };
}

export function describeDataset(
  principal: Principal,
  dataset: DatasetRecord,
  connection: Pick<ConnectionRow, 'id' | 'name' | 'type'>,
): Dataset {
  const owned = describeOwned(principal, dataset);
  // Sharing a dataset never shares the connection behind it.
  const seesConnection =
    owned.can_edit || (principal.kind === 'user' && dataset.tenant_id === principal.tenantId);
  return {
    ...owned,
    table_name: dataset.table_name,
    schema: dataset.schema_name,
    sql: null,
    description: dataset.description,
    main_dttm_col: dataset.main_dttm_col,
    cache_timeout: null,
    shared: dataset.shared === 1,
    connection_id: connection.id,
    database: {
      id: connection.id,
      database_name: seesConnection ? connection.name : '',
      backend: connection.type,
    },
    runtime_data: seesConnection ? dataset.runtime_data : {},
    columns: dataset.columns,
    metrics: dataset.metrics,
  };
}
