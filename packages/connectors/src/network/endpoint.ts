import { isIPv6 } from 'node:net';
import { z } from 'zod';

export interface Endpoint {
  host: string;
  port: number;
}

function parseAddress(text: string): URL | null {
  const address = text.replace(/^(jdbc:)?[a-z][\w+.-]*:\/\//i, '');
  // A scheme of no special kind leaves the host as typed, and hides no default port.
  const url = URL.parse(`tcp://${isIPv6(address) ? `[${address}]` : address}`);
  return url && /^(\[[\da-f:.]+\]|[\w.-]+)$/i.test(url.hostname) && url.port !== '0' ? url : null;
}

/** A host name or address. A pasted `host:port` or URL is cut down to its host and port. */
export function hostField(example: string): z.ZodType<string, string> {
  return z
    .string()
    .trim()
    .min(1)
    .max(500)
    .meta({ title: 'Host', examples: [example] })
    .transform((text, context) => {
      // This field is shown to others, so a password must never be kept in it.
      if (text.includes('@')) {
        context.addIssue('Give the host alone. The username and password have their own fields.');
        return z.NEVER;
      }
      const url = parseAddress(text);
      if (url) return url.host.toLowerCase();
      context.addIssue(`Give a host name or address, such as ${example}`);
      return z.NEVER;
    });
}

export function portField(standard: number): z.ZodType<number> {
  const fromDigits = (value: unknown): unknown =>
    typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value;
  const port = z.int('Give a port from 1 to 65535').min(1).max(65_535);
  return z.preprocess(fromDigits, port).default(standard).meta({ title: 'Port' });
}

/** A port written in the host wins over the port field. */
export function endpointOf(host: string, port: number): Endpoint {
  const url = new URL(`tcp://${host}`);
  return { host: url.hostname.replace(/^\[|\]$/g, ''), port: url.port ? Number(url.port) : port };
}
