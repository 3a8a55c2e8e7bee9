import { openConfiguration, sealConfiguration } from '../connections/sealed-configuration.ts';
import type { Services } from '../services.ts';
import { UnreadableSecretError } from './keyring.ts';

type Needs = Pick<Services, 'db' | 'keyring'>;

export interface Rotation {
  what: 'connection' | 'extension entry';
  id: number;
  /** None of the keys opens it, so it was left as it is. */
  isUnreadable: boolean;
}

const BATCH = 100;

async function* rotateConnections({ db, keyring }: Needs): AsyncGenerator<Rotation> {
  for (
    let after = 0, rows;
    (rows = await db
      .selectFrom('connections')
      .selectAll()
      .where('id', '>', after)
      .orderBy('id')
      .limit(BATCH)
      .execute()).length > 0;
  ) {
    for (const row of rows) {
      after = row.id;
      if (keyring.isCurrent(row.sealed_configuration)) continue;
      const values = openConfiguration(keyring, row);
      if (values) {
        // Only if nobody saved it meanwhile. Its version stays, since nothing that it means has changed.
        await db
          .updateTable('connections')
          .set({ sealed_configuration: sealConfiguration(keyring, row, values) })
          .where('id', '=', row.id)
          .where('sealed_configuration', '=', row.sealed_configuration)
          .execute();
      }
      yield { what: 'connection', id: row.id, isUnreadable: !values };
    }
  }
}

/** One at a time, since a value may be large. */
async function* rotateEntries({ db, keyring }: Needs): AsyncGenerator<Rotation> {
  const older = db
    .selectFrom('extension_entries')
    .select(['id', 'slot', 'value', 'version'])
    .where('key_id', '<>', keyring.currentKeyId)
    .orderBy('id')
    .limit(1);
  for (
    let after = 0, row;
    (row = await older.where('id', '>', after).executeTakeFirst());
    after = row.id
  ) {
    let value: Buffer | undefined;
    try {
      value = Buffer.from(
        keyring.seal(keyring.open(Buffer.from(row.value).toString(), row.slot), row.slot),
      );
    } catch (error) {
      if (!(error instanceof UnreadableSecretError)) throw error;
    }
    if (value)
      await db
        .updateTable('extension_entries')
        .set({ value, key_id: keyring.currentKeyId })
        .where('id', '=', row.id)
        .where('version', '=', row.version)
        .execute();
    yield { what: 'extension entry', id: row.id, isUnreadable: !value };
  }
}

/** Encrypts with the first key whatever another encrypted. Each row is one write, so it can stop anywhere. */
export async function* rotateKeys(services: Needs): AsyncGenerator<Rotation> {
  yield* rotateConnections(services);
  yield* rotateEntries(services);
}
