import { sql, type Kysely } from 'kysely';
import { index, ownedTable } from '../schema.ts';

export async function up(db: Kysely<unknown>): Promise<void> {
  await ownedTable(db, 'connections')
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('type', 'text', (column) => column.notNull())
    .addColumn('sealed_configuration', 'text', (column) => column.notNull())
    .addColumn('cache_timeout', 'integer')
    .execute();
  await sql`create unique index connections_unique_name on connections (coalesce(tenant_id, ''), name)`.execute(
    db,
  );
  await index(db, 'connections', ['tenant_id']);

  await ownedTable(db, 'datasets')
    .addColumn('shared', 'integer', (column) => column.notNull())
    .addColumn('connection_id', 'integer', (column) =>
      column.notNull().references('connections.id'),
    )
    .addColumn('table_name', 'text', (column) => column.notNull())
    .addColumn('schema_name', 'text')
    .addColumn('sql', 'text')
    .addColumn('cache_timeout', 'integer')
    .addColumn('description', 'text')
    .addColumn('main_dttm_col', 'text')
    .addColumn('runtime_data', 'text', (column) => column.notNull())
    .addColumn('columns', 'text', (column) => column.notNull())
    .addColumn('metrics', 'text', (column) => column.notNull())
    .execute();
  await index(db, 'datasets', ['tenant_id', 'shared']);
  await index(db, 'datasets', ['connection_id']);

  await ownedTable(db, 'charts')
    .addColumn('shared', 'integer', (column) => column.notNull())
    .addColumn('dataset_id', 'integer', (column) => column.notNull().references('datasets.id'))
    .addColumn('slice_name', 'text', (column) => column.notNull())
    .addColumn('viz_type', 'text', (column) => column.notNull())
    .addColumn('description', 'text')
    .addColumn('cache_timeout', 'integer')
    .addColumn('params', 'text', (column) => column.notNull())
    .addColumn('query_context', 'text')
    .execute();
  await index(db, 'charts', ['tenant_id', 'shared']);
  await index(db, 'charts', ['dataset_id']);

  await db.schema
    .createTable('markers')
    .addColumn('name', 'text', (column) => column.primaryKey())
    .addColumn('created_on', 'text', (column) => column.notNull())
    .execute();
}
