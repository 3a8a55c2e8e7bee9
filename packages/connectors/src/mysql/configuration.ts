import { z } from 'zod';
import { dynamicField } from '../contract/dynamic-field.ts';
import { certificateField } from '../network/certificate-field.ts';
import { hostField, portField } from '../network/endpoint.ts';
import { allowChangingField, nameField, userPasswordAuth } from '../shared/fields.ts';
import { listDatabases } from './catalog.ts';

export const mysqlConfiguration = z.object({
  host: hostField('db.example.com'),
  port: portField(3306),
  ssl_mode: z
    .enum(['DISABLED', 'PREFERRED', 'REQUIRED', 'VERIFY_CA', 'VERIFY_IDENTITY'])
    .default('PREFERRED')
    .meta({
      title: 'TLS mode',
      'x-enumNames': [
        'Never encrypt (DISABLED)',
        'Encrypt if possible (PREFERRED)',
        'Always encrypt (REQUIRED)',
        'Encrypt and check the certificate (VERIFY_CA)',
        'Encrypt and check the certificate and host name (VERIFY_IDENTITY)',
      ],
    }),
  ssl_root_cert: certificateField(),
  auth: userPasswordAuth.meta({ title: 'Sign-in' }),
  database: dynamicField(nameField('Database', 'Leave it empty to reach every database.'), {
    dependsOn: ['host', 'port', 'auth'],
    options: async ({ session, signal }) => listDatabases(await session(), signal),
  }),
  allow_changing_database: allowChangingField('database'),
});

export type MySqlConfiguration = z.output<typeof mysqlConfiguration>;
