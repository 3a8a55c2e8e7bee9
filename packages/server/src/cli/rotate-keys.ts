import { parseArgs } from 'node:util';
import { settingsFromEnvironment } from '../launcher/environment.ts';
import { openKeyring } from '../secrets/open-keyring.ts';
import { rotateKeys } from '../secrets/rotate-keys.ts';
import { nameOfStore, openStore, requireStore } from '../store/open-store.ts';

const REPORT_EVERY = 100;

export async function rotateKeysCommand(args: string[]): Promise<void> {
  parseArgs({ args });
  const settings = settingsFromEnvironment(process.env);
  if (settings.secretKeys.length === 0)
    throw new Error('Set PORTHOLE_SECRET_KEYS, with the new key first and the old ones after it.');
  requireStore(settings);
  const db = await openStore(settings);
  let [done, unreadable] = [0, 0];
  try {
    for await (const { what, id, isUnreadable } of rotateKeys({
      db,
      keyring: openKeyring(settings),
    })) {
      if (isUnreadable) process.stderr.write(`None of the keys opens the ${what} ${id}.\n`);
      unreadable += Number(isUnreadable);
      if (!isUnreadable && (done += 1) % REPORT_EVERY === 0)
        process.stdout.write(`${done} so far\n`);
    }
  } finally {
    await db.destroy();
  }
  process.stdout.write(
    `Encrypted ${done} values with the first key, in ${nameOfStore(settings)}.\n`,
  );
  if (unreadable > 0)
    throw new Error(
      `${unreadable} could not be opened. Add their key to PORTHOLE_SECRET_KEYS, and run this again.`,
    );
  process.stdout.write('Once every server has that key first, the others can go.\n');
}
