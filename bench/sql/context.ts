import { startModel } from '@porthole/test-support/model';
import type { TestPostgres } from '@porthole/test-support/postgres';
import type { Section } from '../harness/figures.ts';
import { post } from '../harness/load.ts';
import { launchPorthole, postgresConnection } from '../harness/porthole.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';

const ROUNDS = 7;
const SIZES = ['200', '2000'] as const;

async function createTables(postgres: TestPostgres, count: number): Promise<void> {
  await postgres.sql(`CREATE SCHEMA of_${count}`);
  const columns = Array.from({ length: 8 }, (_, at) => `measure_${at} numeric`).join(', ');
  // In batches, since each table holds locks until its transaction ends.
  for (let first = 0; first < count; first += 100) {
    const statements = Array.from(
      { length: 100 },
      (_, at) =>
        `CREATE TABLE of_${count}.table_${first + at} (id int PRIMARY KEY, parent_id int REFERENCES of_${count}.table_${first}, ${columns})`,
    );
    await postgres.sql(statements.join(';'));
  }
}

/** By PostgreSQL's own count, with sign-in and settings included. */
async function statementsSoFar(postgres: TestPostgres): Promise<number> {
  const [row] = await postgres.sql(
    `SELECT sum(calls) AS calls FROM pg_stat_statements WHERE query NOT LIKE '%pg_stat_statements%'`,
  );
  return Number(row?.calls);
}

/** Times a whole question on a new connection, so that nothing is cached. The stand-in model answers at once. */
export async function measureContext(postgres: TestPostgres): Promise<Section> {
  await postgres.sql('CREATE EXTENSION pg_stat_statements');
  for (const size of SIZES) await createTables(postgres, Number(size));
  await postgres.sql('ANALYZE');
  await using stack = new AsyncDisposableStack();
  const model = stack.adopt(await startModel(), (one) => one.stop());
  await using porthole = await launchPorthole({
    PORTHOLE_MODEL_PROVIDER: 'openai',
    PORTHOLE_MODEL: 'stand-in',
    PORTHOLE_MODEL_API_KEY: model.apiKey,
    PORTHOLE_MODEL_BASE_URL: model.url,
  });

  let connections = 0;
  const samples = await inTurns(SIZES, ROUNDS, async (size) => {
    const connection = {
      ...postgresConnection(postgres, `of_${size}`),
      name: `Shop ${connections++}`,
    };
    const body = JSON.stringify({
      connection_id: await porthole.create('connection', connection),
      question: 'How is table_7?',
    });
    // Serves as the choice of tables too, where the schema is over budget.
    const reply = { tables: ['table_7'], clarification: 'Which measure?' };
    model.replies.splice(0, Infinity, reply, reply);
    const before = await statementsSoFar(postgres);
    const start = performance.now();
    await post({ port: porthole.port, path: '/api/v1/ask', body }, porthole.admin);
    const ms = performance.now() - start;
    if (!model.requests.at(-1)?.system.includes('table_7('))
      throw new Error('The model was not shown the table.');
    return { ms, statements: (await statementsSoFar(postgres)) - before };
  });
  const [few = [], many = []] = SIZES.map((size) => samples[size].map(({ ms }) => ms));
  const [fewStatements = 0, manyStatements = 0] = SIZES.map((size) =>
    Math.max(...samples[size].map(({ statements }) => statements)),
  );
  return {
    title: "A question's schema context",
    figures: [
      summarize('200 tables', few, 'ms'),
      summarize('2,000 tables', many, 'ms'),
      {
        name: '2,000 to 200',
        value: median(many) / median(few),
        unit: '×',
        target: { atMost: 12 },
      },
      { name: 'Statements for 200', value: fewStatements, unit: 'statements' },
      {
        name: 'Statements for 2,000',
        value: manyStatements,
        unit: 'statements',
        target: { atMost: fewStatements },
      },
    ],
  };
}
