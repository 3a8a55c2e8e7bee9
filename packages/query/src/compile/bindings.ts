import type { Dialect, SqlValue, Statement } from '../dialect.ts';
import { QueryError } from '../query-error.ts';

// oxlint-disable-next-line no-control-regex
const MARKER = /\0(\d+)\0/g;

/**
 * Collects the values of one statement. SQL is put together as text holding markers, which may be
 * repeated or moved, and which become placeholders only at the end. A marker is fenced by NUL,
 * which no other SQL text may hold.
 */
export class Bindings {
  readonly #values: SqlValue[] = [];

  bind(value: SqlValue): string {
    if (typeof value === 'string' && value.includes('\0')) {
      throw new QueryError('A value must not contain a NUL character.');
    }
    return `\0${this.#values.push(value) - 1}\0`;
  }

  toStatement(text: string, dialect: Dialect): Statement {
    const numbered = dialect.placeholder(1) !== dialect.placeholder(2);
    const positions = new Map<string, number>();
    const params: SqlValue[] = [];
    const sql = text.replace(MARKER, (_marker, index: string) => {
      const position =
        (numbered && positions.get(index)) || params.push(this.#values[Number(index)] ?? null);
      positions.set(index, position);
      return dialect.placeholder(position);
    });
    return { sql, params };
  }
}
