/** Backends for tests of `<DynamicForm>`, which takes any function as one. */

type Schema = Record<string, unknown>;
type Values = Record<string, unknown>;

export interface SchemaCall {
  values: Values;
  signal: AbortSignal;
  refresh?: boolean;
  field?: string;
  search?: string;
  /** Answers with the schema, with keywords added to the named fields. */
  answer: (fields?: Record<string, Schema>) => Promise<void>;
  fail: (error: Error) => Promise<void>;
}

export interface FormBackend {
  loadSchema: (values: Values, options: { signal: AbortSignal }) => Promise<Schema>;
  calls: SchemaCall[];
  last: () => SchemaCall;
}

function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Holds each request until the test answers it, and ignores aborts, as a careless host would. */
export function heldBackend(schema: Schema): FormBackend {
  const calls: SchemaCall[] = [];
  return {
    calls,
    last: () => calls.at(-1) as SchemaCall,
    loadSchema: (values, options) =>
      new Promise((resolve, reject) => {
        calls.push({
          values,
          ...options,
          answer(fields = {}) {
            const copy = structuredClone(schema);
            const properties = copy.properties as Record<string, Schema>;
            for (const [name, more] of Object.entries(fields)) {
              properties[name] = { ...properties[name], ...more };
            }
            resolve(copy);
            return nextTask();
          },
          fail(error) {
            reject(error);
            return nextTask();
          },
        });
      }),
  };
}

function dynamic(title: string, dependsOn: string[], more?: Schema): Schema {
  return { type: 'string', title, enum: [], 'x-dynamic': true, 'x-dependsOn': dependsOn, ...more };
}

function method(title: string, tag: string, secrets: Schema, required: string): Schema {
  const properties = { auth_type: { const: tag }, username: { type: 'string' }, ...secrets };
  return { type: 'object', title, properties, required: ['auth_type', 'username', required] };
}

const secret = { type: 'string', format: 'password', writeOnly: true };

export const warehouseSchema: Schema = {
  type: 'object',
  'x-credentials': ['host', 'port', 'auth'],
  required: ['host', 'auth'],
  properties: {
    host: { type: 'string', pattern: '^\\S+$', examples: ['db.example.com'] },
    port: { type: 'integer', minimum: 1, maximum: 65535, default: 5432 },
    auth: {
      title: 'Sign-in',
      discriminator: { propertyName: 'auth_type' },
      oneOf: [
        method('User and password', 'user_password', { password: secret }, 'password'),
        method(
          'Key pair',
          'private_key',
          { private_key: { ...secret, 'x-multiline': true }, passphrase: secret },
          'private_key',
        ),
      ],
    },
    database: dynamic('Database', ['host', 'auth'], { 'x-affectedBy': ['port'] }),
    schema: dynamic('Schema', ['database']),
    note: { type: 'string', description: 'Shown in the list of connections.' },
  },
};

export const signedIn: Values = {
  host: 'db',
  port: 5432,
  auth: { auth_type: 'user_password', username: 'ana', password: 'hunter2' },
};
