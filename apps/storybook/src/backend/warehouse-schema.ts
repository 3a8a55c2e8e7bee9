import type { FormSchema } from '@porthole/react';

const username: FormSchema = { type: 'string', title: 'Username', minLength: 1 };

function secret(title: string, more?: FormSchema): FormSchema {
  return { type: 'string', title, format: 'password', writeOnly: true, ...more };
}

function method(
  type: string,
  title: string,
  fields: Record<string, FormSchema>,
  required: string[],
): FormSchema {
  const properties = { auth_type: { type: 'string', const: type }, ...fields };
  return { type: 'object', title, properties, required: ['auth_type', ...required] };
}

export function dynamic(title: string, dependsOn: string[]): FormSchema {
  return { type: 'string', title, enum: [], 'x-dynamic': true, 'x-dependsOn': dependsOn };
}

const keyPair = {
  username,
  private_key: secret('Private key', {
    description: 'The contents of the key file, such as rsa_key.p8.',
    'x-multiline': true,
  }),
  private_key_password: secret('Private key password', {
    description: 'Only for an encrypted key.',
  }),
};

/** A shortened Snowflake configuration, before any look-up. */
export const warehouseSchema: FormSchema = {
  type: 'object',
  properties: {
    account: { type: 'string', title: 'Account', minLength: 1, examples: ['myorg-myaccount'] },
    auth: {
      title: 'Authentication',
      discriminator: { propertyName: 'auth_type' },
      oneOf: [
        method('user_password', 'Password', { username, password: secret('Password') }, [
          'username',
          'password',
        ]),
        method('private_key', 'Key pair', keyPair, ['username', 'private_key']),
        method('access_token', 'Access token', { access_token: secret('Token') }, ['access_token']),
      ],
    },
    database: dynamic('Database', ['account', 'auth']),
    schema: dynamic('Schema', ['account', 'auth', 'database']),
  },
  required: ['account', 'auth'],
  'x-credentials': ['account', 'auth'],
};

export const signedIn = {
  account: 'myorg-analytics',
  auth: { auth_type: 'user_password', username: 'REPORTING', password: 'an example' },
};

/** A stored connection, as the server gives it: with a mask in place of the password. */
export const stored = {
  ...signedIn,
  auth: { ...signedIn.auth, password: 'XXXXXXXXXX' },
  database: 'SALES',
  schema: 'ORDERS',
};
