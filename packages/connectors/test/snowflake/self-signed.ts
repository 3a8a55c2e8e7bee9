import { execFileSync } from 'node:child_process';
import { isIP } from 'node:net';

/** A key and a certificate for one host. */
export function selfSigned(host: string) {
  const name = `subjectAltName=${isIP(host) ? 'IP' : 'DNS'}:${host}`;
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -days 1';
  const text = execFileSync(
    'openssl',
    [...request.split(' '), '-subj', '/CN=stand-in', '-addext', name],
    {
      encoding: 'utf8',
      stdio: 'pipe',
    },
  );
  const start = text.indexOf('-----BEGIN CERTIFICATE');
  return { key: text.slice(0, start), cert: text.slice(start) };
}
