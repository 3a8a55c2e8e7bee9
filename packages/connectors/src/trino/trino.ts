import { z } from 'zod';
import { defineConnector, type Connector } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import { dynamicField } from '../contract/dynamic-field.ts';
import type { Session } from '../contract/session.ts';
import { HTTP_CREDENTIALS, httpAuthField, tlsModeField } from '../http/fields.ts';
import { HttpLink } from '../http/http-link.ts';
import { certificateField } from '../network/certificate-field.ts';
import { hostField, portField } from '../network/endpoint.ts';
import { firstColumn } from '../shared/catalog.ts';
import { allowChangingField, nameField } from '../shared/fields.ts';
import { trinoDialect } from './dialect.ts';
import type { TrinoSettings } from './headers.ts';
import { TrinoSession } from './session.ts';
import { trinoCatalog, trinoEstimate } from './inspection.ts';

async function names(session: Session, sql: string, signal: AbortSignal): Promise<string[]> {
  const found = firstColumn(await session.query({ sql }, signal));
  return found.filter((name) => name !== 'information_schema');
}

const configuration = z.object({
  host: hostField('trino.example.com'),
  port: portField(443),
  ssl_mode: tlsModeField,
  ssl_root_cert: certificateField(),
  auth: httpAuthField,
  // A catalog holds schemas, as a database does elsewhere.
  database: dynamicField(nameField('Catalog', 'Leave it empty to choose one for each dataset.'), {
    dependsOn: ['host', 'port', 'auth'],
    options: async ({ session, signal }) => names(await session(), 'SHOW CATALOGS', signal),
  }),
  allow_changing_database: allowChangingField('catalog'),
  schema: dynamicField(nameField('Schema', 'Leave it empty to reach every schema.'), {
    dependsOn: ['host', 'port', 'auth', 'database'],
    options: async ({ session, signal }) => names(await session(), 'SHOW SCHEMAS', signal),
  }),
  allow_changing_schema: allowChangingField('schema'),
});

/** Trino, through its client protocol. */
export function trino(): Connector {
  return defineConnector({
    type: 'trino',
    name: 'Trino',
    description: 'A Trino coordinator, with a username and an optional password.',
    configuration,
    credentials: HTTP_CREDENTIALS,
    sessionScope: ['database'],
    dialect: trinoDialect,
    catalog: trinoCatalog,
    estimate: trinoEstimate,
    async connect(values, context) {
      const settings = values as TrinoSettings;
      if (settings.auth.password && settings.ssl_mode === 'disable') {
        const message = 'Trino takes a password only over HTTPS.';
        throw new ConnectorError('invalid_configuration', message, { field: 'ssl_mode' });
      }
      const link = await HttpLink.open(settings, context);
      return new TrinoSession(link, settings).signIn(context.signal);
    },
    async test(session, { database, schema }, signal) {
      if (!database) return;
      if (!(await names(session, 'SHOW CATALOGS', signal)).includes(database.toLowerCase())) {
        const message = `There is no catalog "${database}" that this user may use.`;
        throw new ConnectorError('not_found', message, { field: 'database' });
      }
      if (!schema || (await names(session, 'SHOW SCHEMAS', signal)).includes(schema.toLowerCase()))
        return;
      const message = `The catalog has no schema "${schema}" that this user may use.`;
      throw new ConnectorError('not_found', message, { field: 'schema' });
    },
  });
}
