import type { StorageResource } from '@porthole/protocol';
import type { Generated, Selectable } from 'kysely';

// Times are ISO text, flags are 0 or 1, and structured values are JSON text, so that the same
// queries run on any SQL database.

interface OwnedTable {
  /** Never reused, so a grant cannot outlive its object and land on another. */
  id: Generated<number>;
  /** Null for the operator. */
  tenant_id: string | null;
  owner: string;
  /** Goes up with every change. */
  version: number;
  created_on: string;
  changed_on: string;
}

interface ConnectionTable extends OwnedTable {
  name: string;
  type: string;
  /** The whole configuration, sealed by the keyring. */
  sealed_configuration: string;
  cache_timeout: number | null;
}

interface DatasetTable extends OwnedTable {
  shared: number;
  connection_id: number;
  table_name: string;
  schema_name: string | null;
  /** The SELECT of a virtual dataset. */
  sql: string | null;
  cache_timeout: number | null;
  description: string | null;
  main_dttm_col: string | null;
  runtime_data: string;
  columns: string;
  metrics: string;
  acceleration: Generated<string>;
  /** Goes up when a pipeline says that new data landed. */
  data_version: Generated<number>;
}

interface ChartTable extends OwnedTable {
  shared: number;
  dataset_id: number;
  slice_name: string;
  viz_type: string;
  description: string | null;
  cache_timeout: number | null;
  params: string;
  /** Null when the queries follow from `params`. */
  query_context: string | null;
}

interface DashboardTable extends OwnedTable {
  shared: number;
  published: number;
  dashboard_title: string;
  description: string | null;
  slug: string | null;
  layout: string;
  filters: string;
  cross_filters: number;
}

interface DatasetGrantTable {
  dataset_id: number;
  permission: 'read' | 'sql';
  /** Null for the operator. */
  to_tenant: string | null;
  to_all_tenants: number;
  to_role: string | null;
  to_user: string | null;
}

interface RowRuleTable extends OwnedTable {
  name: string;
  description: string | null;
  filter_type: 'Regular' | 'Base';
  roles: string;
  group_key: string | null;
  clause: string;
}

interface AnnotationLayerTable extends OwnedTable {
  shared: number;
  name: string;
  descr: string | null;
}

interface AnnotationTable {
  id: Generated<number>;
  layer_id: number;
  short_descr: string;
  long_descr: string | null;
  start_dttm: string;
  end_dttm: string;
  json_metadata: string | null;
}

/** Its times are epoch milliseconds. */
interface RollupTable {
  id: Generated<number>;
  dataset_id: number;
  shape: string;
  shape_hash: string;
  origin: 'declared' | 'dashboard' | 'slow_queries';
  fallbacks: string;
  state: 'waiting' | 'ready' | 'skipped' | 'failed';
  note: string | null;
  /** The versions of the dataset and its connection that its parts were read under. */
  definition: string | null;
  built: string | null;
  progress: string | null;
  /** Names the build that is running. */
  claim: string | null;
  claimed_until: Generated<number>;
  due_at: number | null;
  bytes: Generated<number>;
  uses: Generated<number>;
  used_at: number;
  saved_ms: Generated<number>;
  /** What the queries that asked for it took. */
  warehouse_ms: number;
}

interface RollupPartTable {
  id: Generated<number>;
  rollup_id: number;
  /** Where a settled period ends. Null for the rows that may still change. */
  until: number | null;
  summary: string;
  parquet: Uint8Array;
}

interface ExtensionTable {
  id: Generated<number>;
  /** `publisher.name`. */
  name: string;
  manifest: string;
  digest: string;
  enabled: number;
  changed_on: string;
  bundle: Uint8Array;
}

interface ExtensionEntryTable extends Record<`${StorageResource}_id`, number | null> {
  id: Generated<number>;
  /** A hash of the four that follow. */
  slot: string;
  extension: string;
  /** Empty for the operator. */
  tenant: string;
  scope: string;
  key: string;
  uuid: string;
  value: Uint8Array;
  value_type: string;
  category: string | null;
  description: string | null;
  /** The secret key that encrypted it, if one did. */
  key_id: string | null;
  size: number;
  version: number;
  changed_on: string;
}

/** One-time steps that were done, such as making the sample. */
interface MarkerTable {
  name: string;
  created_on: string;
}

export interface Tables {
  connections: ConnectionTable;
  datasets: DatasetTable;
  charts: ChartTable;
  /** The operator's `tenant` is empty. */
  chart_counts: { tenant: string; charts: number };
  dashboards: DashboardTable;
  dashboard_charts: { dashboard_id: number; chart_id: number };
  dashboard_datasets: { dashboard_id: number; dataset_id: number };
  dataset_grants: DatasetGrantTable;
  row_rules: RowRuleTable;
  row_rule_datasets: { rule_id: number; dataset_id: number };
  annotation_layers: AnnotationLayerTable;
  annotations: AnnotationTable;
  rollups: RollupTable;
  rollup_parts: RollupPartTable;
  extensions: ExtensionTable;
  extension_entries: ExtensionEntryTable;
  markers: MarkerTable;
}

export type OwnedRow = Selectable<OwnedTable>;
export type ConnectionRow = Selectable<ConnectionTable>;
export type DatasetRow = Selectable<DatasetTable>;
export type ChartRow = Selectable<ChartTable>;
export type RowRuleRow = Selectable<RowRuleTable>;
export type AnnotationLayerRow = Selectable<AnnotationLayerTable>;
export type DashboardRow = Selectable<DashboardTable>;
export type RollupRow = Selectable<RollupTable>;
