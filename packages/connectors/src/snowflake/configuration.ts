import { z } from 'zod';
import { dynamicField } from '../contract/dynamic-field.ts';
import { allowChangingField, nameField, userPasswordAuth } from '../shared/fields.ts';
import { readAccessUrl, readAccount } from './account.ts';
import { databases, roles, schemas, warehouses } from './lookups.ts';

const username = (): z.ZodString => z.string().trim().min(1).max(255);
const secret = (limit: number): z.ZodString => z.string().min(1).max(limit);

const auth = z.discriminatedUnion('auth_type', [
  userPasswordAuth,
  z
    .object({
      auth_type: z.literal('private_key'),
      username: username().meta({ title: 'Username' }),
      private_key: secret(16_384).meta({
        title: 'Private key',
        description: 'The contents of the key file, such as rsa_key.p8.',
        format: 'password',
        'x-multiline': true,
      }),
      private_key_password: secret(1024).optional().meta({
        title: 'Private key password',
        description: 'Only for an encrypted key.',
        format: 'password',
      }),
    })
    .meta({ title: 'Key pair' }),
  z
    .object({
      auth_type: z.literal('access_token'),
      username: username().optional().meta({ title: 'Username' }),
      access_token: secret(16_384).meta({
        title: 'Access token',
        description: 'A programmatic access token, or an OAuth access token.',
        format: 'password',
      }),
    })
    .meta({ title: 'Access token' }),
]);

export const snowflakeConfiguration = z.object({
  account_identifier: z
    .string()
    .min(1)
    .max(2048)
    .refine((text) => readAccount(text) !== undefined, {
      message: 'Enter an account such as myorg-myaccount or xy12345.us-east-2.aws, or its URL.',
    })
    .meta({
      title: 'Account',
      description: 'Organisation and account, a locator with its region, or the account’s URL.',
      examples: ['myorg-myaccount'],
    }),
  access_url: z
    .string()
    .max(2048)
    .refine((text) => readAccessUrl(text) !== undefined, {
      message: 'Enter an https:// address that ends in .snowflakecomputing.com or .cn.',
    })
    .optional()
    .meta({
      title: 'Access URL',
      description: 'Only for a private link.',
      examples: ['https://myorg-myaccount.privatelink.snowflakecomputing.com'],
    }),
  auth: auth.meta({ title: 'Authentication' }),
  role: dynamicField(nameField('Role', 'Leave empty for the user’s default role.'), roles),
  warehouse: dynamicField(
    nameField('Warehouse', 'Leave empty for the user’s default warehouse.'),
    warehouses,
  ),
  database: dynamicField(
    nameField('Database', 'Leave empty to choose one for each dataset.'),
    databases,
  ),
  allow_changing_database: allowChangingField('database'),
  schema: dynamicField(nameField('Schema', 'Leave empty to choose one for each dataset.'), schemas),
  allow_changing_schema: allowChangingField('schema'),
});

export type SnowflakeConfiguration = z.output<typeof snowflakeConfiguration>;
