import type { Kysely } from 'kysely';
import { bytesType, index, numberedTable } from '../schema.ts';

export async function up(db: Kysely<unknown>): Promise<void> {
  await numberedTable(db, 'extensions')
    .addColumn('name', 'text', (column) => column.notNull().unique())
    .addColumn('manifest', 'text', (column) => column.notNull())
    .addColumn('digest', 'text', (column) => column.notNull())
    .addColumn('enabled', 'integer', (column) => column.notNull())
    .addColumn('changed_on', 'text', (column) => column.notNull())
    .addColumn('bundle', bytesType(db), (column) => column.notNull())
    .execute();

  let entries = numberedTable(db, 'extension_entries').addColumn('slot', 'text', (column) =>
    column.notNull().unique(),
  );
  for (const name of ['uuid', 'extension', 'tenant', 'scope', 'key', 'value_type', 'changed_on']) {
    entries = entries.addColumn(name, 'text', (column) => column.notNull());
  }
  for (const name of ['category', 'description', 'key_id'])
    entries = entries.addColumn(name, 'text');
  const resources = ['chart', 'dashboard', 'dataset', 'connection'];
  for (const name of resources) {
    entries = entries.addColumn(`${name}_id`, 'integer', (column) =>
      column.references(`${name}s.id`).onDelete('cascade'),
    );
  }
  await entries
    .addColumn('size', 'integer', (column) => column.notNull())
    .addColumn('version', 'integer', (column) => column.notNull())
    .addColumn('value', bytesType(db), (column) => column.notNull())
    .execute();
  await index(db, 'extension_entries', ['extension', 'tenant', 'scope', 'size']);
  for (const name of resources) await index(db, 'extension_entries', [`${name}_id`]);
}
