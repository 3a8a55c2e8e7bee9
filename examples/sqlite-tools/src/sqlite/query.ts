import { spawn } from 'node:child_process';
import { ConnectorError, type Frame, type Statement } from '@porthole/extension-kit/server';
import reader from './reader.cjs?raw';

type Kind = Frame['columns'][number]['kind'];
type Answer = { columns: { name: string; type: string | null }[]; rows: unknown[][] };

const TIME = /^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d+)?)?$/;

/** By the declared type, which SQLite itself does not enforce. */
export function kindOf(type: string): Kind {
  if (/^(date|timestamp)/i.test(type)) return 'temporal';
  if (/^bool/i.test(type)) return 'boolean';
  return /int|real|floa|doub|num|dec/i.test(type) ? 'number' : 'string';
}

/** An expression declares no type, so its values tell. */
function typeOf(values: unknown[]): string {
  const known = values.filter((value) => value !== null);
  if (known.every((value) => ['number', 'bigint'].includes(typeof value))) return 'NUMERIC';
  return known.every((value) => TIME.test(String(value))) ? 'DATETIME' : 'TEXT';
}

function read(value: unknown, kind: Kind, column: string): unknown {
  if (value === null) return null;
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  if (kind === 'string') return String(value);
  if (kind === 'boolean') return Boolean(value);
  if (kind === 'number' && typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (kind === 'number' && typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (kind === 'temporal' && TIME.test(String(value))) return Date.parse(`${value}Z`);
  const expected = kind === 'number' ? 'a number' : 'a time such as 2024-01-31 12:00:00';
  throw new ConnectorError('query_failed', `"${column}" holds "${value}", not ${expected}.`);
}

export async function query(
  path: string,
  { sql, params = [] }: Statement,
  signal: AbortSignal,
): Promise<Frame> {
  const child = spawn(process.execPath, ['--eval', reader], {
    signal,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const { columns, rows } = await new Promise<Answer>((resolve, reject) => {
    const fail = (message: string): void =>
      reject(new ConnectorError(signal.aborted ? 'cancelled' : 'query_failed', message));
    child.on('message', (answer: Answer | { error: string }) =>
      'error' in answer ? fail(answer.error) : resolve(answer),
    );
    child.on('error', (error) => fail(error.message));
    child.on('close', () => fail('SQLite stopped before it answered.'));
    child.send({ path, sql, params });
  }).finally(() => child.kill());

  return {
    rowCount: rows.length,
    columns: columns.map(({ name, type: declared }, index) => {
      const values = rows.map((row) => row[index]);
      const type = declared ?? typeOf(values);
      const kind = kindOf(type);
      return { name, type, kind, values: values.map((value) => read(value, kind, name)) };
    }),
  };
}
