import { createPrivateKey, type KeyObject } from 'node:crypto';
import { ConnectorError } from '../contract/connector-error.ts';

const ARMOUR = /-----BEGIN ([A-Z\d ]{1,40})-----([^-]*(?:-[^-]+)*)-----END /;
/** The two headers of a key that was encrypted in OpenSSL's traditional format. */
const TRADITIONAL = /Proc-Type:\s*4,ENCRYPTED\s*DEK-Info:\s*([\w-]+,[\dA-F]{16}(?:[\dA-F]{16})?)/;
/** Decryption blocks the server for as long as the key asks. OpenSSL's default is 2,048. */
const MAX_ROUNDS = 1_000_000;
const SEQUENCE = 0x30;
const INTEGER = 0x02;

function badKey(message: string, field = 'auth.private_key'): ConnectorError {
  return new ConnectorError('invalid_configuration', message, { field });
}

/** The values at one level of a DER encoding. */
function derValues(der: Buffer): { tag: number; body: Buffer }[] {
  const values = [];
  for (let at = 0; at < der.length;) {
    const head = der.readUInt8(at + 1);
    const extra = head < 0x80 ? 0 : head - 0x80;
    const start = at + 2 + extra;
    const end = start + (head < 0x80 ? head : der.readUIntBE(at + 2, extra));
    values.push({ tag: der.readUInt8(at), body: der.subarray(start, end) });
    at = end;
  }
  return values;
}

/** Every number among a key derivation's parameters multiplies its work. */
function rounds(parameters: Buffer): number {
  return derValues(parameters).reduce((product, { tag, body }) => {
    if (tag === SEQUENCE) return product * rounds(body);
    return tag === INTEGER ? product * Math.max(1, Number(`0x${body.toString('hex')}`)) : product;
  }, 1);
}

function decrypt(pem: string, passphrase: string | undefined): KeyObject {
  const field = 'auth.private_key_password';
  if (!passphrase) throw badKey('This private key is encrypted. Enter its password.', field);
  try {
    return createPrivateKey({ key: pem, passphrase });
  } catch {
    throw badKey('This password does not decrypt the private key.', field);
  }
}

function toPem(label: string, base64: string, headers = ''): string {
  const lines = base64.match(/.{1,64}/g)?.join('\n') ?? '';
  return `-----BEGIN ${label}-----\n${headers}${lines}\n-----END ${label}-----\n`;
}

function openKey(body: string, passphrase: string | undefined): KeyObject {
  const cipher = TRADITIONAL.exec(body)?.[1];
  const base64 = body.replace(TRADITIONAL, '').replace(/[\s"']/g, '');
  if (cipher) {
    const headers = `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${cipher}\n\n`;
    return decrypt(toPem('RSA PRIVATE KEY', base64, headers), passphrase);
  }

  // The structure tells the format, so the BEGIN and END lines may be missing.
  const [whole] = derValues(Buffer.from(base64, 'base64'));
  const [first, second] = derValues(whole?.body ?? Buffer.alloc(0));
  if (first?.tag !== SEQUENCE) {
    const label = second?.tag === SEQUENCE ? 'PRIVATE KEY' : 'RSA PRIVATE KEY';
    return createPrivateKey(toPem(label, base64));
  }
  if (second?.tag === 0x03) throw badKey('This is a public key. Paste the private key.');
  if (!(rounds(first.body) <= MAX_ROUNDS)) {
    throw badKey('This key is encrypted with over 1,000,000 rounds. Encrypt it with fewer.');
  }
  return decrypt(toPem('ENCRYPTED PRIVATE KEY', base64), passphrase);
}

/** Reads a key however it was pasted, and returns it as the plain PKCS #8 that the driver takes. */
export function readPrivateKey(text: string, passphrase: string | undefined): string {
  const unescaped = text.replace(/\\+[rn]/g, '\n');
  const [, label = '', body = unescaped] = ARMOUR.exec(unescaped) ?? [];
  if (/PUBLIC|CERTIFICATE/.test(label)) {
    throw badKey('This is a public key or a certificate. Paste the private key.');
  }
  if (label.includes('OPENSSH')) {
    throw badKey(
      'This key is in OpenSSH format. Convert it with: ssh-keygen -p -m PKCS8 -f <file>',
    );
  }

  let key: KeyObject;
  try {
    key = openKey(body, passphrase);
  } catch (error) {
    if (error instanceof ConnectorError) throw error;
    throw badKey('This is not a whole private key. Paste all of the file, such as rsa_key.p8.');
  }
  if (key.asymmetricKeyType !== 'rsa' || (key.asymmetricKeyDetails?.modulusLength ?? 0) < 2048) {
    throw badKey('Key-pair sign-in needs an RSA key of at least 2,048 bits.');
  }
  return key.export({ format: 'pem', type: 'pkcs8' }).toString();
}
