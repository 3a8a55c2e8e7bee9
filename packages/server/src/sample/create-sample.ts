import { OPERATOR_ADMIN } from '../access/principal.ts';
import type { Services } from '../services.ts';
import { ensureSampleFile, SAMPLE_FILE } from './generate-sample.ts';

const MARKER = 'sample';
const NAME = 'Sample';

/** Makes the sample once. Deleted, it stays deleted; kept, its dates are brought up to today. */
export async function createSample({
  db,
  settings,
  connections,
  datasets,
}: Services): Promise<void> {
  const made = await db
    .selectFrom('markers')
    .select('name')
    .where('name', '=', MARKER)
    .executeTakeFirst();
  const existing = await db
    .selectFrom('connections')
    .select('id')
    .where('tenant_id', 'is', null)
    .where('name', '=', NAME)
    .executeTakeFirst();
  if (made && !existing) return;
  await ensureSampleFile(settings.warehousesDir);
  if (made) return;

  // A first start that was cut short may have left the connection, and no more.
  const { id } =
    existing ??
    (await connections.create(OPERATOR_ADMIN, {
      name: NAME,
      type: 'duckdb',
      configuration: { database: SAMPLE_FILE, schema: 'main' },
    }));
  await datasets.create(
    OPERATOR_ADMIN,
    {
      connection_id: id,
      table_name: 'orders',
      description: 'Orders of a made-up shop. The data is synthetic.',
    },
    new AbortController().signal,
  );
  await db
    .insertInto('markers')
    .values({ name: MARKER, created_on: new Date().toISOString() })
    .execute();
}
