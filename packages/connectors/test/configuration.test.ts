import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { standardDialect } from '@porthole/query';
import {
  applyRuntime,
  cleanValues,
  ConnectorError,
  defineConnector,
  dynamicField,
  maskSecrets,
  modelOf,
  parseConfiguration,
  postgres,
  restoreSecrets,
  runtimeSchema,
  storedForm,
  withoutSecrets,
} from '../src/index.ts';

const MASK = 'XXXXXXXXXX';
const pg = postgres();
const auth = { auth_type: 'user_password', username: 'reader', password: 'p@ss/word' };
const stored = { host: 'db.test', port: 5432, auth };
const parse = (values, connector = pg) =>
  parseConfiguration(connector, cleanValues(connector, values));

const connectorOf = (configuration, more = {}) =>
  defineConnector({
    type: 'custom',
    name: 'Custom',
    configuration,
    credentials: [],
    dialect: standardDialect,
    connect: () => Promise.reject(new Error('These tests never sign in.')),
    ...more,
  });
const lookup = (...dependsOn: string[]) => ({ dependsOn, options: () => Promise.resolve([]) });

describe.each([
  ['zod 4', z],
  ['zod 3', z3 as unknown as typeof z],
])('a declaration in %s', (_name, zod) => {
  const connector = connectorOf(
    zod.object({
      server_url: zod.string().describe('Where it runs'),
      auth: zod.discriminatedUnion('kind', [
        zod.object({ kind: zod.literal('key'), api_key: zod.string() }),
        zod.object({ kind: zod.literal('card'), holder: zod.string(), pin: zod.string() }),
      ]),
      project: dynamicField(zod.string().nullable(), lookup('auth')),
      tags: dynamicField(zod.array(zod.string()).optional(), lookup('project')),
    }),
    { credentials: ['server_url', 'auth'], secrets: ['auth.pin'] },
  );

  it('gives a schema with titles, a discriminator, secrets and inherited dependencies', () => {
    expect(modelOf(connector).schema).toMatchObject({
      'x-propertyOrder': ['server_url', 'auth', 'project', 'tags'],
      properties: {
        server_url: { title: 'Server url', description: 'Where it runs' },
        auth: {
          discriminator: { propertyName: 'kind' },
          oneOf: [
            { title: 'Key', properties: { api_key: { format: 'password' } } },
            { title: 'Card', properties: { pin: { format: 'password' } } },
          ],
        },
        project: {
          type: 'string',
          enum: [],
          'x-dynamic': true,
          'x-dependsOn': ['auth'],
          'x-affectedBy': ['server_url'],
        },
        tags: { items: { enum: [] }, 'x-dependsOn': ['auth', 'project'] },
      },
    });
  });

  it('infers a missing marker, takes an empty nullable field, and masks', () => {
    const parsed = parse(
      { server_url: 'u', auth: { holder: 'h', pin: '1234' }, project: '' },
      connector,
    );
    expect(parsed.valid && maskSecrets(connector, parsed.data)).toEqual({
      server_url: 'u',
      auth: { kind: 'card', holder: 'h', pin: MASK },
      project: null,
    });
  });

  it("stores neither undeclared keys nor another method's secrets", () => {
    const typed = {
      server_url: 'u',
      pasword: 'typo',
      auth: { kind: 'key', api_key: 'k', pin: '1' },
    };
    expect(storedForm(connector, typed)).toEqual({
      server_url: 'u',
      auth: { kind: 'key', api_key: 'k' },
    });
  });
});

it.each([
  [z.object({ a: dynamicField(z.string(), lookup('b')) }), {}, /"a" names "b"/],
  [
    z.object({
      a: dynamicField(z.string(), lookup('b')),
      b: dynamicField(z.string(), lookup('a')),
    }),
    {},
    /depends on itself/,
  ],
  [z.object({}), { credentials: ['host'] }, /credentials names "host"/],
  [z.string(), {}, /must be a zod object/],
])('says what is wrong with an unsound declaration %#', (configuration, more, reason) => {
  expect(() => modelOf(connectorOf(configuration, more))).toThrow(reason);
});

it('shows the default of a field that also takes text', () => {
  expect(modelOf(pg).schema.properties.port).toMatchObject({ type: 'integer', default: 5432 });
});

describe('typed values', () => {
  it.each([
    [' DB.test ', 'db.test'],
    ['db.test:6543', 'db.test:6543'],
    ['postgresql://db.test:6543/shop?sslmode=require', 'db.test:6543'],
    ['jdbc:postgresql://db.test/shop', 'db.test'],
    ['2001:db8::1', '[2001:db8::1]'],
  ])('reads the host %s', (host, expected) => {
    expect(parse({ ...stored, host, port: ' 5433 ' })).toMatchObject({
      data: { host: expected, port: 5433 },
    });
  });

  it.each([
    '/var/run/postgresql',
    'two words',
    'postgres://me:hunter2@db.test/shop',
    'db.test:99999',
  ])('refuses the host %s', (host) => {
    const parsed = parse({ ...stored, host });
    expect(parsed).toMatchObject({ valid: false, errors: [{ loc: ['host'] }] });
    expect(JSON.stringify(parsed)).not.toContain('hunter2');
  });

  it('says which fields are missing', () => {
    expect(parse({ host: '', auth: { username: 'me', password: null } })).toEqual({
      valid: false,
      errors: [
        { loc: ['host'], msg: 'Field required', type: 'missing' },
        { loc: ['auth', 'password'], msg: 'Field required', type: 'missing' },
      ],
    });
  });
});

describe('a masked secret', () => {
  const masked = maskSecrets(pg, stored);

  it('is restored while only other fields change', () => {
    const sent = { ...masked, host: ' DB.test', ssl_mode: 'prefer', database: 'other' };
    expect(restoreSecrets(pg, sent, stored)).toMatchObject({ values: { auth }, errors: [] });
  });

  it.each([
    { host: 'other.test' },
    { host: 'db.test:1' },
    { port: 1 },
    { ssl_mode: 'disable' },
    { auth: { ...auth, username: 'x', password: MASK } },
  ])('is asked for again after %j', (change) => {
    const { values, errors } = restoreSecrets(pg, { ...masked, ...change }, stored);
    expect(errors).toMatchObject([{ loc: ['auth', 'password'], type: 'secret_required' }]);
    expect(JSON.stringify(values)).not.toMatch(/p@ss|XXX/);
  });
});

it('takes secrets out of errors', () => {
  const error = new ConnectorError('unreachable', 'no p@ss/word at p%40ss%2Fword', {
    field: 'host',
  });
  expect(withoutSecrets(error, pg, stored)).toMatchObject({
    message: `no ${MASK} at ${MASK}`,
    field: 'host',
  });
});

describe('runtime values', () => {
  it.each([
    [{}, ['database', 'schema'], ['database', 'schema']],
    [{ database: 'a' }, ['schema'], ['schema']],
    [{ database: 'a', schema: 'b' }, [], []],
    [{ database: 'a', schema: 'b', allow_changing_database: true }, ['database'], []],
  ])('for %j are %j', (configuration, fields, required) => {
    const schema = runtimeSchema(pg, configuration);
    expect([Object.keys(schema.properties), schema.required]).toEqual([fields, required]);
  });

  it('set only what is open', () => {
    const fixed = { ...stored, database: 'a' };
    expect(applyRuntime(pg, fixed, { database: 'a', schema: 's' })).toEqual({
      valid: true,
      data: { ...fixed, schema: 's' },
    });
    for (const change of [
      { database: 'b' },
      { host: 'x' },
      { allow_changing_database: true },
      { schema: 7 },
    ]) {
      expect(applyRuntime(pg, fixed, change)).toMatchObject({
        valid: false,
        errors: [{ loc: Object.keys(change) }],
      });
    }
  });
});
