import { z } from 'zod';
import { dynamicField, type LookupContext } from '../contract/dynamic-field.ts';
import type { Session } from '../contract/session.ts';
import { certificateField } from '../network/certificate-field.ts';
import { hostField, portField } from '../network/endpoint.ts';
import { firstColumn } from '../shared/catalog.ts';
import { allowChangingField, nameField, userPasswordAuth } from '../shared/fields.ts';

const DATABASES = `SELECT datname FROM pg_catalog.pg_database
  WHERE datallowconn AND NOT datistemplate AND has_database_privilege(oid, 'CONNECT')`;

export const SCHEMAS = `SELECT nspname FROM pg_catalog.pg_namespace
  WHERE nspname !~ '^pg_' AND nspname <> 'information_schema' AND has_schema_privilege(oid, 'USAGE')`;

function listing(sql: string): (context: LookupContext<Session>) => Promise<string[]> {
  return async ({ session, signal }) => firstColumn(await (await session()).query({ sql }, signal));
}

const SIGN_IN = ['host', 'port', 'auth'];

// TLS comes before the password, so that filling the form in order never sends it less safely
// than the user means to.
export const postgresConfiguration = z.object({
  host: hostField('db.example.com'),
  port: portField(5432),
  ssl_mode: z
    .enum(['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'])
    .default('prefer')
    .meta({
      title: 'TLS mode',
      'x-enumNames': [
        'Never encrypt (disable)',
        'Encrypt if the server insists (allow)',
        'Encrypt if possible (prefer)',
        'Always encrypt (require)',
        'Encrypt and check the certificate (verify-ca)',
        'Encrypt and check the certificate and host name (verify-full)',
      ],
    }),
  ssl_root_cert: certificateField(),
  auth: userPasswordAuth.meta({ title: 'Sign-in' }),
  database: dynamicField(nameField('Database', 'Leave it empty to choose one for each dataset.'), {
    dependsOn: SIGN_IN,
    options: listing(DATABASES),
  }),
  allow_changing_database: allowChangingField('database'),
  schema: dynamicField(nameField('Schema', 'Leave it empty to reach every schema.'), {
    dependsOn: [...SIGN_IN, 'database'],
    options: listing(SCHEMAS),
  }),
  allow_changing_schema: allowChangingField('schema'),
});

export type PostgresConfiguration = z.output<typeof postgresConfiguration>;
