import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

const REQUEST =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=localhost -addext subjectAltName=DNS:localhost -keyout server.key -out server.crt';

/** Writes a self-signed `server.crt` for `localhost` and its `server.key`, and gives the certificate. */
export async function writeCertificate(folder: string): Promise<string> {
  await promisify(execFile)('openssl', REQUEST.split(' '), { cwd: folder });
  return readFileSync(join(folder, 'server.crt'), 'utf8');
}
