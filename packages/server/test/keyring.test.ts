import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { readKeyFile } from '../src/secrets/key-file.ts';
import { Keyring } from '../src/secrets/keyring.ts';

const [first, second] = ['1'.repeat(32), '2'.repeat(32)];

it('seals with the first key and opens with any', () => {
  const sealed = new Keyring([first]).seal('päss', 'acme');
  expect(new Keyring([second, first]).open(sealed, 'acme')).toBe('päss');
  expect(() => new Keyring([second]).open(sealed, 'acme')).toThrow(/not among the secret keys/);
  expect(() => new Keyring([first]).open(new Keyring([second, first]).seal('x', ''), '')).toThrow(
    /not among/,
  );
});

it('does not open text that was moved to another owner', () => {
  const keyring = new Keyring([first]);
  expect(() => keyring.open(keyring.seal('secret', 'acme'), 'globex')).toThrow(/damaged/);
});

it('hashes by value and by key', () => {
  const hash = new Keyring([first]).hash({ a: 1, b: 2 });
  expect(new Keyring([first]).hash({ b: 2, a: 1 })).toBe(hash);
  expect(new Keyring([first]).hash({ a: 1, b: 3 })).not.toBe(hash);
  expect(new Keyring([second]).hash({ a: 1, b: 2 })).not.toBe(hash);
});

it('keeps a generated key private, and never replaces a damaged one', () => {
  const folder = mkdtempSync(join(tmpdir(), 'porthole-key-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(readKeyFile(folder, { create: true })).toBe(readKeyFile(folder, { create: true }));
  expect(statSync(join(folder, 'secret.key')).mode & 0o777).toBe(0o600);
  writeFileSync(join(folder, 'secret.key'), '');
  expect(() => readKeyFile(folder, { create: true })).toThrow(/Restore it/);
});
