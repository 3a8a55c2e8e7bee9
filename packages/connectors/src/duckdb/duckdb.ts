import { duckDbDialect } from '@porthole/query';
import { z } from 'zod';
import { defineConnector, type Connector } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import { dynamicField } from '../contract/dynamic-field.ts';
import { loadDriver, type DriverOptions } from '../contract/load-driver.ts';
import type { Session } from '../contract/session.ts';
import { firstColumn } from '../shared/catalog.ts';
import { allowChangingField, nameField } from '../shared/fields.ts';
import { findFile, listFiles } from './files.ts';
import { openFile, type DuckDbDriver } from './open-files.ts';
import { DuckDbSession } from './session.ts';
import { duckDbCatalog, duckDbEstimate } from './inspection.ts';

async function listSchemas(session: Session, signal: AbortSignal): Promise<string[]> {
  const sql = 'SELECT schema_name FROM duckdb_schemas() WHERE database_name = current_database()';
  return firstColumn(await session.query({ sql }, signal));
}

const configuration = z.object({
  database: dynamicField(nameField('Database', "A file in the server's warehouses folder."), {
    dependsOn: [],
    options: ({ warehousesDir }) => listFiles(warehousesDir),
  }),
  allow_changing_database: allowChangingField('database'),
  schema: dynamicField(nameField('Schema', 'Leave it empty to reach every schema.'), {
    dependsOn: ['database'],
    options: async ({ session, signal }) => listSchemas(await session(), signal),
  }),
  allow_changing_schema: allowChangingField('schema'),
});

/** DuckDB files in the server's `warehouses` folder, through the `@duckdb/node-api` package. */
export function duckdb(options: DriverOptions = {}): Connector {
  return defineConnector({
    type: 'duckdb',
    name: 'DuckDB',
    description: 'A DuckDB file on the server, opened read-only.',
    configuration,
    credentials: [],
    sessionScope: ['database'],
    readsLocalFiles: true,
    dialect: duckDbDialect,
    catalog: duckDbCatalog,
    estimate: duckDbEstimate,
    async connect({ database }, { warehousesDir }) {
      const path = database === undefined ? undefined : await findFile(warehousesDir, database);
      const driver = await loadDriver<DuckDbDriver>('@duckdb/node-api', options);
      return new DuckDbSession(driver, await openFile(driver, path));
    },
    async test(session, { database, schema }, signal) {
      const schemas = await listSchemas(session, signal);
      if (!database || !schema || schemas.includes(schema)) return;
      const message = `"${database}" has no schema "${schema}".`;
      throw new ConnectorError('not_found', message, { field: 'schema' });
    },
  });
}
