import { X509Certificate } from 'node:crypto';
import { z } from 'zod';

const BLOCK = /-----BEGIN CERTIFICATE-----([^-]*)-----END CERTIFICATE-----/g;

/** Pasting often turns line breaks into spaces or into `\n`, or loses the headers. */
function toPem(text: string): string {
  const bodies = [...text.matchAll(BLOCK)].map((match) => match[1] as string);
  return (bodies.length > 0 ? bodies : [text])
    .map((body) => Buffer.from(body.replace(/\\[rn]|\s/g, ''), 'base64'))
    .map((der) => new X509Certificate(der).toString())
    .join('');
}

/** The certificates to trust in place of the system's. */
export function certificateField(): z.ZodOptional<z.ZodType<string, string>> {
  return z
    .string()
    .max(300_000)
    .meta({
      title: 'CA certificate',
      description: "Only when a private authority signed the server's certificate.",
      'x-multiline': true,
    })
    .transform((text, context) => {
      try {
        return toPem(text);
      } catch {
        context.addIssue('Give a PEM certificate, starting with -----BEGIN CERTIFICATE-----');
        return z.NEVER;
      }
    })
    .optional();
}
