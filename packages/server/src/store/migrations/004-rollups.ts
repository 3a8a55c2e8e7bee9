import type { Kysely } from 'kysely';
import { bytesType, index, numberedTable } from '../schema.ts';

export async function up(db: Kysely<unknown>): Promise<void> {
  const datasets = db.schema.alterTable('datasets');
  await datasets
    .addColumn('acceleration', 'text', (column) => column.notNull().defaultTo('{}'))
    .execute();
  await datasets
    .addColumn('data_version', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();

  let rollups = numberedTable(db, 'rollups')
    .addColumn('dataset_id', 'integer', (column) =>
      column.notNull().references('datasets.id').onDelete('cascade'),
    )
    .addUniqueConstraint('rollups_unique_shape', ['dataset_id', 'shape_hash'] as never);
  for (const name of ['shape', 'shape_hash', 'origin', 'fallbacks', 'state']) {
    rollups = rollups.addColumn(name, 'text', (column) => column.notNull());
  }
  for (const name of ['note', 'definition', 'built', 'progress', 'claim'])
    rollups = rollups.addColumn(name, 'text');
  for (const name of ['bytes', 'uses', 'saved_ms', 'warehouse_ms', 'used_at', 'claimed_until']) {
    rollups = rollups.addColumn(name, 'bigint', (column) => column.notNull().defaultTo(0));
  }
  await rollups.addColumn('due_at', 'bigint').execute();
  await index(db, 'rollups', ['due_at']);

  await numberedTable(db, 'rollup_parts')
    .addColumn('rollup_id', 'integer', (column) =>
      column.notNull().references('rollups.id').onDelete('cascade'),
    )
    .addColumn('until', 'bigint')
    .addColumn('summary', 'text', (column) => column.notNull())
    .addColumn('parquet', bytesType(db), (column) => column.notNull())
    .execute();
  await index(db, 'rollup_parts', ['rollup_id']);
}
