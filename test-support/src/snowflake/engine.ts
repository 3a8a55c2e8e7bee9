import { createRequire } from 'node:module';
import { DuckDBInstance, type DuckDBConnection, type DuckDBValue } from '@duckdb/node-api';
import type * as Polyglot from '@polyglot-sql/sdk';
import { Refusal, type SessionState } from './account.ts';
import { type ResultSet, toResultSet, TYPES } from './wire-values.ts';

export type Bindings = Record<string, { type: string; value: string | null }>;

const QUOTED_OR_PLACEHOLDER = /"[^"]*"|'[^']*'|(?<![:\w]):(\d+)/g;
const TYPE_NAMES = TYPES.map(
  ([pattern, , name]) => `WHEN regexp_matches(data_type, '${pattern}') THEN '${name}'`,
).join(' ');
/** Snowflake has one information schema for each database, with its own names for types. */
const INFORMATION_SCHEMA: Record<string, string> = {
  TABLES: `SELECT *, table_comment AS comment, NULL::BIGINT AS row_count, 'SYSADMIN' AS table_owner FROM information_schema.tables`,
  COLUMNS: `SELECT * REPLACE (CASE ${TYPE_NAMES} ELSE 'TEXT' END AS data_type), column_comment AS comment FROM information_schema.columns`,
};

/** The translator leaves this too as it is inside DATEADD. */
const CONVERT_TIMEZONE = `CREATE TEMP MACRO convert_timezone(source, target, moment) AS
  timezone(target, timezone(source, moment))`;

let translator: Promise<typeof Polyglot> | undefined;

async function loadTranslator(): Promise<typeof Polyglot> {
  // The ESM entry patches the global `fetch`.
  const polyglot = createRequire(import.meta.url)('@polyglot-sql/sdk') as typeof Polyglot;
  await polyglot.init();
  return polyglot;
}

async function toDuckDb(sql: string): Promise<string> {
  const { transpile, Dialect } = await (translator ??= loadTranslator());
  // The translator would give whole numbers, whatever the type of the bounds.
  const prepared = sql.replaceAll('UNIFORM(0::FLOAT, 1::FLOAT, RANDOM())', 'unit_random()');
  const { sql: statements, error } = transpile(prepared, Dialect.Snowflake, Dialect.DuckDB);
  if (statements?.length !== 1) throw new Error(error ?? 'Exactly one statement is expected.');
  // The translator leaves placeholders, and what is inside DATEADD, as Snowflake spells them.
  return (statements[0] ?? '')
    .replace(QUOTED_OR_PLACEHOLDER, (text, position?: string) => (position ? `$${position}` : text))
    .replace(/\bunit_random\(/gi, 'RANDOM(')
    .replace(/\bDATE_PART\((\w+),/g, "DATE_PART('$1',")
    .replace(/\bAS TIMESTAMP_?([LN])TZ\)/g, (_, zone) =>
      zone === 'L' ? 'AS TIMESTAMPTZ)' : 'AS TIMESTAMP)',
    )
    .replace(
      /\bINFORMATION_SCHEMA\."?(TABLES|COLUMNS)\b"?/gi,
      (_, view: string) =>
        `(${INFORMATION_SCHEMA[view.toUpperCase()]} WHERE table_catalog = current_database())`,
    );
}

function toValue({ type, value }: Bindings[string]): DuckDBValue {
  if (value === null || type === 'TEXT') return value;
  if (type === 'BOOLEAN') return value === 'true';
  return type === 'FIXED' ? BigInt(value) : Number(value);
}

const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Holds the data. Each attached DuckDB database is a Snowflake database. */
export class Engine {
  readonly #instance: DuckDBInstance;

  private constructor(instance: DuckDBInstance) {
    this.#instance = instance;
  }

  static async start(): Promise<Engine> {
    return new Engine(
      await DuckDBInstance.create(':memory:', {
        autoinstall_known_extensions: 'false',
        autoload_known_extensions: 'false',
      }),
    );
  }

  /** Runs DuckDB's own SQL. */
  sql(text: string, values?: string[]): Promise<unknown[][]> {
    return this.#connected(async (connection) =>
      (await connection.runAndReadAll(text, values)).getRowsJson(),
    );
  }

  async databases(): Promise<string[]> {
    const rows = await this.sql(
      `SELECT database_name FROM duckdb_databases() WHERE NOT internal AND database_name <> 'memory'`,
    );
    return rows.flat().map(String);
  }

  async schemas(database: string): Promise<string[]> {
    const rows = await this.sql(
      `SELECT schema_name FROM duckdb_schemas() WHERE database_name = $1 AND schema_name <> 'main'`,
      [database],
    );
    return ['INFORMATION_SCHEMA', ...rows.flat().map(String)];
  }

  /** Runs Snowflake's SQL. */
  select(sql: string, bindings: Bindings, session: SessionState): Promise<ResultSet> {
    return this.#connected(async (connection) => {
      try {
        await connection.run(`SET TimeZone = '${session.timezone}'`);
        await connection.run(
          `USE ${quote(session.database ?? 'memory')}.${quote(session.schema ?? 'main')}`,
        );
        if (sql.includes('CONVERT_TIMEZONE')) await connection.run(CONVERT_TIMEZONE);
        const values = Object.values(bindings).map(toValue);
        return toResultSet(await connection.runAndReadAll(await toDuckDb(sql), values));
      } catch (error) {
        const { message } = error as Error;
        const code = /Table with name .* does not exist/.test(message) ? '002003' : '001003';
        throw new Refusal(code, `SQL compilation error:\n${message}`);
      }
    });
  }

  stop(): void {
    this.#instance.closeSync();
  }

  async #connected<Result>(
    work: (connection: DuckDBConnection) => Promise<Result>,
  ): Promise<Result> {
    const connection = await this.#instance.connect();
    try {
      return await work(connection);
    } finally {
      connection.closeSync();
    }
  }
}
