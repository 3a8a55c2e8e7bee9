import { z } from 'zod';
import { defineConnector, type Connector } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import { dynamicField } from '../contract/dynamic-field.ts';
import type { Session } from '../contract/session.ts';
import { HTTP_CREDENTIALS, httpAuthField, tlsModeField } from '../http/fields.ts';
import { HttpLink, type HttpSettings } from '../http/http-link.ts';
import { certificateField } from '../network/certificate-field.ts';
import { hostField, portField } from '../network/endpoint.ts';
import { firstColumn } from '../shared/catalog.ts';
import { allowChangingField, nameField } from '../shared/fields.ts';
import { clickHouseDialect } from './dialect.ts';
import { ClickHouseSession, DATABASES } from './session.ts';
import { clickHouseCatalog, clickHouseEstimate } from './inspection.ts';

async function databases(session: Session, signal: AbortSignal): Promise<string[]> {
  return firstColumn(await session.query({ sql: DATABASES }, signal));
}

const configuration = z.object({
  host: hostField('clickhouse.example.com'),
  port: portField(8443),
  ssl_mode: tlsModeField,
  ssl_root_cert: certificateField(),
  auth: httpAuthField,
  // A ClickHouse database holds tables, as a schema does elsewhere.
  schema: dynamicField(nameField('Database', 'Leave it empty to reach every database.'), {
    dependsOn: ['host', 'port', 'auth'],
    options: async ({ session, signal }) => databases(await session(), signal),
  }),
  allow_changing_schema: allowChangingField('database'),
});

/** ClickHouse, through its HTTP interface. */
export function clickhouse(): Connector {
  return defineConnector({
    type: 'clickhouse',
    name: 'ClickHouse',
    description: 'A ClickHouse server or ClickHouse Cloud service, over HTTP.',
    configuration,
    credentials: HTTP_CREDENTIALS,
    dialect: clickHouseDialect,
    catalog: clickHouseCatalog,
    estimate: clickHouseEstimate,
    async connect(values, context) {
      const settings = values as HttpSettings;
      const link = await HttpLink.open(settings, context);
      return new ClickHouseSession(link, settings).signIn(context.signal);
    },
    async test(session, { schema }, signal) {
      if (!schema || (await databases(session, signal)).includes(schema)) return;
      const message = `There is no database "${schema}" that this user may use.`;
      throw new ConnectorError('not_found', message, { field: 'schema' });
    },
  });
}
