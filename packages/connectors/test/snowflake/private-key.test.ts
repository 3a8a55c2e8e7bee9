import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { readPrivateKey } from '../../src/snowflake/private-key.ts';
import { connect, failure, standIn } from './support.ts';

const pair = generateKeyPairSync('rsa', { modulusLength: 2048 });
const pem = (type: 'pkcs1' | 'pkcs8', passphrase?: string, key = pair.privateKey) =>
  key
    .export({ format: 'pem', type, ...(passphrase && { cipher: 'aes-256-cbc', passphrase }) })
    .toString();
const plain = pem('pkcs8');
const encrypted = pem('pkcs8', 'open sesame');
const publicKey = pair.publicKey.export({ format: 'pem', type: 'spki' }).toString();
const bare = (text: string) => text.replace(/-----.*-----/g, '');

const pastings = {
  'as it is': (text: string) => text,
  'on one line': (text: string) => text.replaceAll('\n', ''),
  'with spaces for newlines': (text: string) => text.replaceAll('\n', ' '),
  'with escaped newlines and quotes': (text: string) => JSON.stringify(text),
  'with Windows line ends': (text: string) => text.replaceAll('\n', '\r\n'),
  'without headers': bare,
};

test.each(Object.entries(pastings))('reads every format pasted %s', (_, paste) => {
  for (const key of [plain, pem('pkcs1'), encrypted, pem('pkcs1', 'open sesame')]) {
    expect(readPrivateKey(paste(key), 'open sesame')).toBe(plain);
  }
});

/** The key with its 2,048 rounds raised to 8,323,072, at the cost of one byte of salt. */
function slowKey() {
  const der = Buffer.from(bare(encrypted), 'base64').toString('hex');
  const slow = der.replace(
    /(2a864886f70d01050c30..)04(..)..((?:..)+?)02020800/,
    (_, head, size, salt) =>
      `${head}04${(Number.parseInt(size, 16) - 1).toString(16).padStart(2, '0')}${salt}02037f0000`,
  );
  return Buffer.from(slow, 'hex').toString('base64');
}

const curve = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;
const openSsh = '-----BEGIN OPENSSH PRIVATE KEY-----\nAAAA\n-----END OPENSSH PRIVATE KEY-----';

test.each([
  ['no password', encrypted, undefined, 'private_key_password', /is encrypted/],
  ['a wrong password', encrypted, 'wrong', 'private_key_password', /does not decrypt/],
  ['a public key', publicKey, undefined, 'private_key', /public key/],
  ['a bare public key', bare(publicKey), undefined, 'private_key', /public key/],
  ['half a key', plain.slice(0, 800), undefined, 'private_key', /not a whole private key/],
  ['a path', '~/rsa_key.p8', undefined, 'private_key', /not a whole private key/],
  ['an OpenSSH key', openSsh, undefined, 'private_key', /OpenSSH format/],
  ['another algorithm', pem('pkcs8', undefined, curve), undefined, 'private_key', /RSA key/],
  ['endless decryption', slowKey(), 'open sesame', 'private_key', /rounds/],
])('gives the reason for %s', (_, key, passphrase, field, message) => {
  expect(() => readPrivateKey(key, passphrase)).toThrow(
    expect.objectContaining(failure('invalid_configuration', `auth.${field}`, message)),
  );
});

test('signs in with the user’s key, and with no other', async () => {
  const server = await standIn({ publicKey });
  const signIn = (private_key: string) =>
    connect({
      ...server.credentials,
      auth: {
        auth_type: 'private_key',
        username: 'reporting',
        private_key,
        private_key_password: 'open sesame',
      },
    });
  expect((await signIn(bare(encrypted))).isOpen()).toBe(true);

  const other = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
  await expect(signIn(pem('pkcs8', undefined, other))).rejects.toMatchObject(
    failure('credentials_refused', 'auth.private_key', /RSA_PUBLIC_KEY/),
  );
  expect(server.signIns()).toBe(2);
});
