import { sql, type Kysely } from 'kysely';
import { index, ownedTable } from '../schema.ts';

export async function up(db: Kysely<unknown>): Promise<void> {
  await ownedTable(db, 'dashboards')
    .addColumn('shared', 'integer', (column) => column.notNull())
    .addColumn('published', 'integer', (column) => column.notNull())
    .addColumn('dashboard_title', 'text', (column) => column.notNull())
    .addColumn('description', 'text')
    .addColumn('slug', 'text')
    .addColumn('layout', 'text', (column) => column.notNull())
    .addColumn('filters', 'text', (column) => column.notNull())
    .addColumn('cross_filters', 'integer', (column) => column.notNull())
    .execute();
  await index(db, 'dashboards', ['tenant_id', 'shared']);
  await sql`create unique index dashboards_unique_slug on dashboards (slug, coalesce(tenant_id, ''))`.execute(
    db,
  );

  for (const part of ['chart', 'dataset']) {
    const table = `dashboard_${part}s`;
    await db.schema
      .createTable(table)
      .addColumn('dashboard_id', 'integer', (column) =>
        column.notNull().references('dashboards.id').onDelete('cascade'),
      )
      .addColumn(`${part}_id`, 'integer', (column) => column.notNull().references(`${part}s.id`))
      .addPrimaryKeyConstraint(`${table}_key`, ['dashboard_id', `${part}_id`] as never)
      .execute();
    await index(db, table, [`${part}_id`]);
  }
}
