import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const MIN_KEY_LENGTH = 32;

/** Written under another name and then linked, so that two processes agree on one whole key. */
function createKeyFile(path: string): void {
  const draft = `${path}.${randomBytes(6).toString('hex')}`;
  try {
    writeFileSync(draft, `${randomBytes(32).toString('base64url')}\n`, {
      mode: 0o600,
      flush: true,
    });
    linkSync(draft, path);
  } catch (error) {
    if (!existsSync(path)) throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The key of an installation that set none. With `create`, it is made on first use. */
export function readKeyFile(dataDir: string, options: { create: boolean }): string | undefined {
  const path = join(dataDir, 'secret.key');
  if (!existsSync(path)) {
    if (!options.create) return undefined;
    createKeyFile(path);
  }
  const key = readFileSync(path, 'utf8').trim();
  if (key.length < MIN_KEY_LENGTH) {
    throw new Error(
      `${path} does not hold a key of ${MIN_KEY_LENGTH} characters or more. Restore it from a backup.`,
    );
  }
  return key;
}
