import { createPublicKey, X509Certificate, type KeyObject } from 'node:crypto';
import { z } from 'zod';
import { isLoopbackOrigin } from '../http/origins.ts';
import { MIN_KEY_LENGTH } from '../secrets/key-file.ts';

/** Give `secret`, `publicKey` or `jwksUri`. A secret may stand beside one of the others. */
export interface JwtOptions {
  /** Verifies HS256 tokens. 32 characters or more. */
  secret?: string;
  /** Verifies RS256 or ES256 tokens. A PEM public key or certificate. */
  publicKey?: string;
  /** Where an identity provider publishes its keys. */
  jwksUri?: string;
  issuer?: string;
  audience?: string;
}

/** An environment variable often loses a key's line breaks, or its headers. */
function readPublicKey(text: string): KeyObject {
  const der = Buffer.from(text.replace(/-----[^-]+-----|\\[rn]|[\s"']/g, ''), 'base64');
  if (text.includes('CERTIFICATE')) return new X509Certificate(der).publicKey;
  return createPublicKey({
    key: der,
    format: 'der',
    type: text.includes('RSA PUBLIC') ? 'pkcs1' : 'spki',
  });
}

const publicKey = z.string().transform((text, context) => {
  try {
    return readPublicKey(text);
  } catch {
    context.addIssue(
      text.includes('PRIVATE')
        ? 'is a private key; give the public one'
        : 'must be a PEM public key or certificate',
    );
    return z.NEVER;
  }
});

const jwksUri = z.string().refine((text) => {
  const url = URL.parse(text);
  return url !== null && (url.protocol === 'https:' || isLoopbackOrigin(url.origin));
}, 'must be an https address');

export const jwtOptionsSchema = z
  .strictObject({
    secret: z
      .string()
      .min(MIN_KEY_LENGTH, `must have ${MIN_KEY_LENGTH} characters or more`)
      .optional(),
    publicKey: publicKey.optional(),
    jwksUri: jwksUri.optional(),
    issuer: z.string().min(1).optional(),
    audience: z.string().min(1).optional(),
  })
  .refine(
    (jwt) => jwt.secret ?? jwt.publicKey ?? jwt.jwksUri,
    'needs a secret, a public key or a JWKS address',
  )
  .refine(
    (jwt) => !(jwt.publicKey && jwt.jwksUri),
    'takes a public key or a JWKS address, not both',
  );
