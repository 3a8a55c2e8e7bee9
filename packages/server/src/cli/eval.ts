import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { idSchema } from '@porthole/protocol';
import { z } from 'zod';
import { casesSchema, evaluate } from '../ask/evaluate.ts';
import { openLocally } from './open-locally.ts';

function readCases(path: string): z.output<typeof casesSchema> {
  try {
    const text = readFileSync(path, 'utf8').trim();
    const lines = (): unknown[] =>
      text
        .split(/\r?\n/)
        .filter((line) => line.trim())
        .map((line): unknown => JSON.parse(line));
    return casesSchema.parse(text.startsWith('[') ? JSON.parse(text) : lines());
  } catch (error) {
    const reason = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new Error(
      `${path} must hold a JSON list of {"question", "sql"}, or one on each line.\n${reason}`,
      { cause: error },
    );
  }
}

export async function evalCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { connection: { type: 'string' } },
  });
  const connection = idSchema.optional().safeParse(values.connection);
  if (positionals.length !== 1 || !connection.success)
    throw new Error('Usage: porthole eval <questions.json> [--connection ID]');
  const cases = readCases(positionals[0] as string);

  await using local = await openLocally();
  const totals = { passed: 0, tokens: 0 };
  for await (const { question, failure, sql, tokens } of evaluate(
    local.services,
    await local.principal(),
    { cases, connection_id: connection.data },
  )) {
    process.stdout.write(
      failure
        ? `FAIL ${question}\n     ${failure}\n${sql ? `     ${sql}\n` : ''}`
        : `pass ${question}\n`,
    );
    totals.passed += Number(!failure);
    totals.tokens += tokens;
  }
  process.stdout.write(
    `\n${totals.passed} of ${cases.length} gave the reference's result, using ${totals.tokens} tokens.\n`,
  );
  if (totals.passed < cases.length) process.exitCode = 1;
}
