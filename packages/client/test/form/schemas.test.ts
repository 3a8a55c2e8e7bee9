import { signedIn } from '@porthole/test-support/form-backend';
import { pydanticSchema } from '@porthole/test-support/pydantic-schema';
import { expect, it } from 'vitest';
import { filterOptions } from '../../src/index.ts';
import { openForm } from './open-form.ts';

function formOf(properties, more?, values?) {
  return openForm({ schema: { type: 'object', properties, ...more }, values });
}

it('turns what Pydantic emits into ordinary fields', async () => {
  const { field, values } = await openForm({ schema: pydanticSchema });
  expect(Object.fromEntries(field('').children.map(({ name, kind }) => [name, kind]))).toEqual({
    account: 'text',
    auth: 'union',
    database: 'choice',
    region: 'text',
    note: 'text',
    timeout: 'number',
    level: 'choice',
    levels: 'choices',
    tags: 'array',
    headers: 'map',
    window: 'tuple',
    budget: 'text',
    since: 'text',
    proxy: 'object',
    verbose: 'boolean',
  });
  expect(values()).toEqual({
    auth: { auth_type: 'user_password' },
    region: 'eu',
    note: null,
    timeout: 30,
    level: 'low',
    tags: [],
    headers: {},
    verbose: false,
  });
});

it('sends null for a cleared field whose default would otherwise come back', async () => {
  const { form, values, last } = await openForm({ schema: pydanticSchema });
  form.setValue(['timeout'], '');
  form.setValue(['region'], '');
  void form.refresh();
  await last().answer();
  expect([values().timeout, values().region]).toEqual([null, undefined]);
});

it('opens a recursive model one level at a time', async () => {
  const { form, field, values } = await openForm({ schema: pydanticSchema });
  form.setValue(['proxy'], {});
  expect(values().proxy).toEqual({ port: 8080 });
  expect(field('proxy.url').problem).toEqual({ code: 'required' });
  expect(field('proxy.next')).toMatchObject({ label: 'Next', removable: true, children: [] });
});

it('requires nothing of an optional group until it is begun', async () => {
  const properties = { host: { type: 'string' }, user: { type: 'string' } };
  const { form, values } = await formOf({
    tunnel: { type: 'object', properties, required: ['host'] },
  });
  expect(form.snapshot().valid).toBe(true);
  form.setValue(['tunnel', 'user'], 'ana');
  expect(form.snapshot().valid).toBe(false);
  form.setValue(['tunnel', 'user'], '');
  expect([form.snapshot().valid, values()]).toEqual([true, {}]);
});

it('remembers the variant of a union that has no marker', async () => {
  const variant = (key) => ({
    type: 'object',
    properties: { [key]: { type: 'string' } },
    required: [key],
  });
  const { form, field, values } = await formOf(
    { source: { anyOf: [variant('url'), variant('path')] } },
    {},
    { source: { path: '/' } },
  );
  expect(field('source').variant).toBe(1);
  form.selectVariant(['source'], 0);
  expect([field('source.url').problem, values()]).toEqual([{ code: 'required' }, {}]);
  form.selectVariant(['source'], undefined);
  expect(form.snapshot().valid).toBe(true);
});

it('follows x-propertyOrder, and hides no field that it leaves out', async () => {
  const { field } = await formOf(
    { a: {}, b: {}, c: {} },
    { 'x-propertyOrder': ['c', 'gone', 'a'] },
  );
  expect(field('').children.map(({ name }) => name)).toEqual(['c', 'a', 'b']);
});

it.each([
  [{ type: 'file' }],
  [{ $ref: 'other.json' }],
  [{ $ref: '#/$defs/100%' }],
  [{ $ref: '#/properties/odd' }],
  [{ $ref: '#' }],
  [{ not: { type: 'string' } }],
])('marks %j as unsupported', async (odd) => {
  const { field } = await formOf({ odd }, { required: ['odd'] });
  expect(field('odd').kind).toBe('unsupported');
});

it.each([
  [{ type: 'integer' }, 1.5, 'type'],
  [{ type: 'number', maximum: 3 }, 4, 'maximum'],
  [{ type: 'string', pattern: '^a' }, 'b', 'pattern'],
  [{ type: 'string', pattern: '(?P<python>a)' }, 'b', undefined],
  [{ type: 'string', format: 'email' }, 'b', 'format'],
  [{ type: 'array', items: { enum: [1, 2] }, minItems: 2 }, [1], 'minItems'],
  [{ allOf: [{ type: 'string' }, { minLength: 2 }] }, 'b', 'minLength'],
  [{ oneOf: [{ const: 0 }, { const: false }] }, 0, undefined],
])('checks %j against %j', async (schema, value, code) => {
  const { field } = await formOf({ x: schema }, {}, { x: value });
  expect(field('x').problem?.code).toBe(code);
});

it('takes field names that objects already have', async () => {
  const { form, field } = await formOf(JSON.parse('{"constructor":{},"__proto__":{},"a.b":{}}'));
  expect(field('constructor').value).toBeUndefined();
  form.setValue(['__proto__'], 'x');
  form.setValue(['a.b'], 'y');
  expect(JSON.stringify(form.validate())).toBe('{"__proto__":"x","a.b":"y"}');
});

it("places a backend's issues, each until its field changes", async () => {
  const { form, field } = await openForm({ values: signedIn });
  form.setErrors([
    { loc: ['auth', 'user_password', 'password'], msg: 'Too short', type: 'x' },
    { loc: ['unknown'], msg: 'Not allowed', type: 'x' },
  ]);
  expect(field('').error.detail).toBe('unknown: Not allowed');
  form.setValue(['note'], 'mine');
  expect(field('auth.password').error.detail).toBe('Too short');
  form.type(['auth', 'password'], 'longer');
  expect(field('auth.password').error).toBeUndefined();
});

it('ranks exact matches first, and ignores case and accents', () => {
  const options = ['my cafe', 'Café bar', 'CAFE', 'cafe', 'tea'].map((label) => ({
    value: label,
    label,
  }));
  expect(filterOptions(options, ' cafe ').map(({ label }) => label)).toEqual([
    'cafe',
    'CAFE',
    'Café bar',
    'my cafe',
  ]);
});

it('lets a union hold itself, as deep as the user picks', async () => {
  const rule = { $ref: '#/$defs/Rule' };
  const not = { properties: { op: { const: 'not' }, of: rule }, required: ['op', 'of'] };
  const $defs = { Rule: { oneOf: [not, { properties: { op: { const: 'all' } } }] } };
  const { form } = await formOf({ rule }, { $defs, required: ['rule'] });
  form.selectVariant(['rule', 'of'], 0);
  form.selectVariant(['rule', 'of', 'of'], 0);
  expect(form.validate()).toBeUndefined();
  form.selectVariant(['rule', 'of', 'of', 'of'], 1);
  expect(form.validate()).toEqual({
    rule: { op: 'not', of: { op: 'not', of: { op: 'not', of: { op: 'all' } } } },
  });
});
