import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { settingsFromEnvironment } from '../launcher/environment.ts';
import { exportLines, importLines } from '../store/backup.ts';
import { nameOfStore, openStore, reasonOf, requireStore, withStore } from '../store/open-store.ts';

const isPipe = (file: string | undefined): file is '-' | undefined =>
  file === undefined || file === '-';

export async function exportCommand(args: string[]): Promise<void> {
  const {
    positionals: [file, ...more],
  } = parseArgs({ args, allowPositionals: true });
  if (more.length > 0 || (isPipe(file) && process.stdout.isTTY))
    throw new Error('Usage: porthole export FILE');
  const settings = settingsFromEnvironment(process.env);
  requireStore(settings);
  const db = await openStore(settings);
  const unfinished = `${file}.${process.pid}.part`;
  try {
    await db
      .transaction()
      .setAccessMode('read only')
      .execute((transaction) =>
        pipeline(
          exportLines(transaction),
          isPipe(file)
            ? process.stdout
            : createWriteStream(unfinished, { mode: 0o600, flush: true }),
        ),
      );
    if (!isPipe(file)) await rename(unfinished, file);
  } finally {
    await Promise.all([db.destroy(), rm(unfinished, { force: true })]);
  }
  process.stderr.write(
    `Exported ${nameOfStore(settings)}. Its secrets stay encrypted, so keep the secret keys too.\n`,
  );
}

export async function importCommand(args: string[]): Promise<void> {
  const {
    values,
    positionals: [file, ...more],
  } = parseArgs({
    args,
    allowPositionals: true,
    options: { replace: { type: 'boolean', default: false } },
  });
  if (more.length > 0 || (isPipe(file) && process.stdin.isTTY))
    throw new Error('Usage: porthole import FILE [--replace]');
  if (!isPipe(file) && !existsSync(file)) throw new Error(`There is no file ${file}.`);
  const settings = settingsFromEnvironment(process.env);
  // Opened on first need, since lines that nobody is yet waiting for would be lost.
  async function* lines(): AsyncGenerator<string> {
    yield* createInterface({
      input: isPipe(file) ? process.stdin : createReadStream(file),
      crlfDelay: Infinity,
    });
  }
  const count = await withStore(settings, (db) =>
    db.transaction().execute((transaction) => importLines(transaction, lines(), values)),
  ).catch((error: unknown) => {
    throw new Error(`Nothing was imported into ${nameOfStore(settings)}: ${reasonOf(error)}.`, {
      cause: error,
    });
  });
  process.stderr.write(`Imported ${count} rows into ${nameOfStore(settings)}.\n`);
}
