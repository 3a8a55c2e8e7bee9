import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  hkdfSync,
  randomBytes,
  type KeyObject,
} from 'node:crypto';

const FORMAT = 'v1';
const TAG = { authTagLength: 16 };

/** Sealed text that none of the keys opens. */
export class UnreadableSecretError extends Error {
  override readonly name = 'UnreadableSecretError';
}

function derive(secret: string, purpose: string, length = 32): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, 'porthole', purpose, length));
}

/** The secret keys. The first seals and signs; all open and verify. Each use has its own derived key. */
export class Keyring {
  readonly #secrets: string[];
  readonly #sealingKeys: Map<string, Buffer>;
  readonly currentKeyId: string;
  readonly #hashKey: KeyObject;

  constructor(secrets: [string, ...string[]]) {
    const idOf = (secret: string): string => derive(secret, 'key id', 6).toString('base64url');
    this.#secrets = secrets;
    this.#sealingKeys = new Map(secrets.map((secret) => [idOf(secret), derive(secret, 'sealing')]));
    this.currentKeyId = idOf(secrets[0]);
    this.#hashKey = createSecretKey(derive(secrets[0], 'hashing'));
  }

  /** AES-256-GCM. `context` names the owner, so that sealed text cannot be moved to another. */
  seal(text: string, context: string): string {
    const nonce = randomBytes(12);
    const key = this.#sealingKeys.get(this.currentKeyId) as Buffer;
    const cipher = createCipheriv('aes-256-gcm', key, nonce, TAG).setAAD(Buffer.from(context));
    const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
    const parts = [nonce, body, cipher.getAuthTag()].map((part) => part.toString('base64url'));
    return [FORMAT, this.currentKeyId, ...parts].join('.');
  }

  isCurrent(sealed: string): boolean {
    return sealed.split('.', 2)[1] === this.currentKeyId;
  }

  open(sealed: string, context: string): string {
    const [format, keyId = '', ...encoded] = sealed.split('.');
    const [nonce, body, tag] = encoded.map((part) => Buffer.from(part, 'base64url'));
    const key = this.#sealingKeys.get(keyId);
    if (format !== FORMAT || !key || !nonce || !body || !tag) {
      throw new UnreadableSecretError(
        'It was encrypted with a key that is not among the secret keys.',
      );
    }
    try {
      const decipher = createDecipheriv('aes-256-gcm', key, nonce, TAG).setAAD(
        Buffer.from(context),
      );
      decipher.setAuthTag(tag);
      return Buffer.concat([decipher.update(body), decipher.final()]).toString('utf8');
    } catch {
      throw new UnreadableSecretError('Its encrypted text is damaged.');
    }
  }

  /** A key for maps and caches that reveals nothing of the value. Key order makes no difference. */
  hash(value: unknown): string {
    const text = JSON.stringify(value, (_key, inner: unknown) =>
      typeof inner === 'object' && inner !== null && !Array.isArray(inner)
        ? Object.fromEntries(Object.entries(inner).toSorted(([a], [b]) => (a < b ? -1 : 1)))
        : inner,
    );
    return createHmac('sha256', this.#hashKey).update(text).digest('base64url');
  }

  /** The current key first. */
  signingKeys(purpose: string): [Uint8Array, ...Uint8Array[]] {
    return this.#secrets.map((secret) => derive(secret, `signing ${purpose}`)) as [
      Buffer,
      ...Buffer[],
    ];
  }
}
