import { sql, type Kysely } from 'kysely';
import { index } from '../schema.ts';

export async function up(db: Kysely<unknown>): Promise<void> {
  await index(db, 'charts', ['tenant_id', 'id']);
  await index(db, 'charts', ['dataset_id', 'tenant_id']);
  await db.schema.dropIndex('charts_by_dataset_id').execute();
  await index(db, 'dashboards', ['tenant_id', 'id', 'published', 'owner']);

  await db.schema
    .createTable('chart_counts')
    .addColumn('tenant', 'text', (column) => column.primaryKey())
    .addColumn('charts', 'integer', (column) => column.notNull())
    .execute();
  await sql`insert into chart_counts select coalesce(tenant_id, ''), count(*) from charts group by tenant_id`.execute(
    db,
  );
}
