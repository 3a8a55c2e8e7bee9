import type { SqlResult } from '@porthole/protocol';
import { z } from 'zod';
import type { Principal } from '../access/principal.ts';
import type { Services } from '../services.ts';

export const casesSchema = z
  .array(z.object({ question: z.string().trim().min(1), sql: z.string().trim().min(1) }))
  .min(1);

export interface Verdict {
  question: string;
  /** Absent when the results agree. */
  failure?: string;
  sql?: string;
  tokens: number;
}

/** Numbers agree to nine digits, as two right ways to add them up may differ after that. */
const canonical = (value: unknown): string =>
  JSON.stringify(typeof value === 'number' ? Number(value.toPrecision(9)) : value);

/** The names and order of columns make no difference, nor does the order of rows unless the reference sorts. */
function differenceOf(
  reference: SqlResult,
  answer: Pick<SqlResult, 'columns' | 'rows'>,
  isOrdered: boolean,
): string | undefined {
  if (answer.rows.length !== reference.rows.length)
    return `${answer.rows.length} rows, not ${reference.rows.length}`;
  if (answer.columns.length !== reference.columns.length)
    return `${answer.columns.length} columns, not ${reference.columns.length}`;
  const valuesOf = ({ columns, rows }: typeof answer): string[][] =>
    columns.map(({ name }) => rows.map((row) => canonical(row[name])));
  const rowsOf = (columns: string[][]): string => {
    const rows = reference.rows.map((_, row) => columns.map((values) => values[row]).join());
    return (isOrdered ? rows : rows.sort()).join('\n');
  };
  const expected = valuesOf(reference);
  // Pairs columns off one by one, going back where a pairing leads to other rows.
  const pairs = (paired: string[][], unpaired: string[][]): boolean =>
    rowsOf(paired) === rowsOf(expected.slice(0, paired.length)) &&
    (unpaired.length === 0 ||
      unpaired.some((column, at) => pairs([...paired, column], unpaired.toSpliced(at, 1))));
  return pairs([], valuesOf(answer)) ? undefined : 'other values';
}

export async function* evaluate(
  { sql, questions, settings }: Pick<Services, 'sql' | 'questions' | 'settings'>,
  principal: Principal,
  {
    cases,
    connection_id,
  }: { cases: z.output<typeof casesSchema>; connection_id: number | undefined },
): AsyncGenerator<Verdict> {
  const { signal } = new AbortController();
  const limit = settings.maxRows;
  const scope = await sql.scope(principal, { connection_id });
  for (const { question, sql: text } of cases) {
    const reference = await sql.run(scope, { sql: text, limit }, signal).catch((error: unknown) => {
      throw new Error(`The reference SQL of "${question}" fails: ${(error as Error).message}`);
    });
    if (reference.truncated)
      throw new Error(`The reference SQL of "${question}" gives more than ${limit} rows.`);
    try {
      const {
        kind,
        message,
        usage,
        columns = [],
        rows = [],
        ...answer
      } = await questions.ask(principal, { connection_id, question, limit }, signal, {
        isRateLimited: false,
      });
      const isOrdered = /\border\s+by\b(?:[^()]|\([^()]*\))*$/i.test(text);
      const failure =
        kind === 'answer'
          ? differenceOf(reference, { columns, rows }, isOrdered)
          : `${kind}: ${message}`;
      yield {
        question,
        failure,
        sql: answer.sql,
        tokens: usage.input_tokens + usage.output_tokens,
      };
    } catch (error) {
      // A score would be meaningless if the model was never asked.
      if (
        ['model_not_configured', 'model_failed', 'driver_missing'].includes(
          (error as { code: string }).code,
        )
      )
        throw error;
      yield { question, failure: (error as Error).message, tokens: 0 };
    }
  }
}
