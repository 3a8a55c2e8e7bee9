import type { ColumnDefinitionBuilder, Kysely } from 'kysely';
import { index, numberedTable, ownedTable } from '../schema.ts';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const partOf =
  (table: string) =>
  (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
    column.notNull().references(`${table}.id`).onDelete('cascade');

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('dataset_grants')
    .addColumn('dataset_id', 'integer', partOf('datasets'))
    .addColumn('permission', 'text', required)
    .addColumn('to_tenant', 'text')
    .addColumn('to_all_tenants', 'integer', required)
    .addColumn('to_role', 'text')
    .addColumn('to_user', 'text')
    .execute();
  await index(db, 'dataset_grants', ['dataset_id', 'to_tenant']);

  await ownedTable(db, 'row_rules')
    .addColumn('name', 'text', required)
    .addColumn('description', 'text')
    .addColumn('filter_type', 'text', required)
    .addColumn('roles', 'text', required)
    .addColumn('group_key', 'text')
    .addColumn('clause', 'text', required)
    .execute();
  await index(db, 'row_rules', ['tenant_id']);
  await db.schema
    .createTable('row_rule_datasets')
    .addColumn('rule_id', 'integer', partOf('row_rules'))
    .addColumn('dataset_id', 'integer', (column) => column.notNull().references('datasets.id'))
    .addPrimaryKeyConstraint('row_rule_datasets_key', ['rule_id', 'dataset_id'])
    .execute();
  await index(db, 'row_rule_datasets', ['dataset_id']);

  await ownedTable(db, 'annotation_layers')
    .addColumn('shared', 'integer', required)
    .addColumn('name', 'text', required)
    .addColumn('descr', 'text')
    .execute();
  await index(db, 'annotation_layers', ['tenant_id', 'shared']);
  await numberedTable(db, 'annotations')
    .addColumn('layer_id', 'integer', partOf('annotation_layers'))
    .addColumn('short_descr', 'text', required)
    .addColumn('long_descr', 'text')
    .addColumn('start_dttm', 'text', required)
    .addColumn('end_dttm', 'text', required)
    .addColumn('json_metadata', 'text')
    .execute();
  await index(db, 'annotations', ['layer_id']);
}
