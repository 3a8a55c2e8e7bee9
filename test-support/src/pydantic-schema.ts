/** What `model_json_schema()` of Pydantic 2.13.5 gave for a model with one field of each kind. */
export const pydanticSchema: Record<string, unknown> = {
  $defs: {
    Level: { enum: ['low', 'high'], title: 'Level', type: 'string' },
    PrivateKey: {
      properties: {
        auth_type: {
          const: 'private_key',
          default: 'private_key',
          title: 'Auth Type',
          type: 'string',
        },
        username: { title: 'Username', type: 'string' },
        private_key: {
          format: 'password',
          title: 'Private Key',
          type: 'string',
          writeOnly: true,
          'x-multiline': true,
        },
        passphrase: {
          anyOf: [{ format: 'password', type: 'string', writeOnly: true }, { type: 'null' }],
          default: null,
          title: 'Passphrase',
        },
      },
      required: ['username', 'private_key'],
      title: 'Private key',
      type: 'object',
    },
    Proxy: {
      properties: {
        url: { title: 'Url', type: 'string' },
        port: { default: 8080, maximum: 65535, minimum: 1, title: 'Port', type: 'integer' },
        next: { anyOf: [{ $ref: '#/$defs/Proxy' }, { type: 'null' }], default: null },
      },
      required: ['url'],
      title: 'Proxy',
      type: 'object',
    },
    UserPassword: {
      properties: {
        auth_type: {
          const: 'user_password',
          default: 'user_password',
          title: 'Auth Type',
          type: 'string',
        },
        username: { title: 'Username', type: 'string' },
        password: { format: 'password', title: 'Password', type: 'string', writeOnly: true },
      },
      required: ['username', 'password'],
      title: 'Username and password',
      type: 'object',
    },
  },
  properties: {
    account: {
      description: 'The account identifier.',
      examples: ['abc12345'],
      title: 'Account',
      type: 'string',
    },
    auth: {
      discriminator: {
        mapping: { private_key: '#/$defs/PrivateKey', user_password: '#/$defs/UserPassword' },
        propertyName: 'auth_type',
      },
      oneOf: [{ $ref: '#/$defs/UserPassword' }, { $ref: '#/$defs/PrivateKey' }],
      title: 'Auth',
    },
    database: {
      anyOf: [{ type: 'string' }, { type: 'null' }],
      default: null,
      enum: [],
      title: 'Database',
      'x-dependsOn': ['account', 'auth'],
      'x-dynamic': true,
    },
    region: { default: 'eu', enum: [], title: 'Region', type: 'string' },
    note: { anyOf: [{ type: 'string' }, { type: 'null' }], title: 'Note' },
    timeout: { anyOf: [{ type: 'integer' }, { type: 'null' }], default: 30, title: 'Timeout' },
    level: { $ref: '#/$defs/Level', default: 'low' },
    levels: { items: { $ref: '#/$defs/Level' }, title: 'Levels', type: 'array', uniqueItems: true },
    tags: { default: [], items: { type: 'string' }, title: 'Tags', type: 'array' },
    headers: {
      additionalProperties: { type: 'string' },
      default: {},
      title: 'Headers',
      type: 'object',
    },
    window: {
      anyOf: [
        {
          maxItems: 2,
          minItems: 2,
          prefixItems: [{ type: 'integer' }, { type: 'integer' }],
          type: 'array',
        },
        { type: 'null' },
      ],
      default: null,
      title: 'Window',
    },
    budget: {
      anyOf: [
        { type: 'number' },
        { pattern: '^(?!^[-+.]*$)[+-]?0*\\d*\\.?\\d*$', type: 'string' },
        { type: 'null' },
      ],
      default: null,
      title: 'Budget',
    },
    since: {
      anyOf: [{ format: 'date', type: 'string' }, { type: 'null' }],
      default: null,
      title: 'Since',
    },
    proxy: { anyOf: [{ $ref: '#/$defs/Proxy' }, { type: 'null' }], default: null },
    verbose: { default: false, title: 'Verbose', type: 'boolean' },
  },
  required: ['account', 'auth', 'note'],
  title: 'Configuration',
  type: 'object',
};
