import { closeSync, openSync } from 'node:fs';
import type { SQLInputValue } from 'node:sqlite';
import {
  SqliteAdapter,
  SqliteDialect,
  type DialectAdapter,
  type SqliteDatabase,
  type SqliteStatement,
} from 'kysely';
import { LRUCache } from 'lru-cache';

function openFile(path: string): SqliteDatabase {
  // Asked for at run time, since some bundlers do not know this built-in.
  const { DatabaseSync } = process.getBuiltinModule('node:sqlite');
  closeSync(openSync(path, 'a', 0o600));
  const database = new DatabaseSync(path);
  database.exec('pragma busy_timeout = 5000; pragma foreign_keys = on; pragma synchronous = full');
  // SQLite does not wait for this one, and another process may be starting too.
  for (let tries = 100; ; tries -= 1) {
    try {
      database.exec('pragma journal_mode = wal');
      break;
    } catch (error) {
      if (tries === 0 || !/locked/.test((error as Error).message)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }

  const statements = new LRUCache<string, SqliteStatement>({
    max: 500,
    memoMethod: (text) => {
      const statement = database.prepare(text);
      return {
        reader: /^\s*(select|with|pragma)\b|\breturning\b/i.test(text),
        all: (values) => statement.all(...(values as SQLInputValue[])),
        run: (values) => statement.run(...(values as SQLInputValue[])),
        iterate: (values) => statement.iterate(...(values as SQLInputValue[])),
      };
    },
  });
  return { prepare: (text) => statements.memo(text), close: () => database.close() };
}

/** SQLite can roll DDL back, so a migration that is cut short leaves nothing half made. */
class AtomicMigrationAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** Kysely on the SQLite that is built into Node. */
export class NodeSqliteDialect extends SqliteDialect {
  constructor(path: string) {
    super({ database: openFile(path) });
  }

  override createAdapter(): DialectAdapter {
    return new AtomicMigrationAdapter();
  }
}
