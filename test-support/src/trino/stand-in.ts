import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { DuckDBInstance } from '@duckdb/node-api';
import type { TestTrino } from './test-trino.ts';

const PAGE_ROWS = 500;
const SETUP = `SET GLOBAL TimeZone = 'UTC';
  CREATE MACRO regexp_like(text, pattern) AS regexp_matches(text, pattern);
  CREATE MACRO trino_date_add(unit, amount, moment) AS moment + amount * CAST('1 ' || unit AS INTERVAL)`;

/** DuckDB reads the rest of the dialect as it is. */
function toDuckDb(statement: string): string {
  const [, explain = '', prepared, using = ''] =
    /^(EXPLAIN )?EXECUTE IMMEDIATE '((?:[^']|'')*)' USING (.*)$/s.exec(statement) ?? [];
  const values = [...(using.match(/'(?:[^']|'')*'|[^, ]+/g) ?? [])];
  return (explain + (prepared?.replaceAll("''", "'") ?? statement))
    .replace(/^SHOW CATALOGS$/, 'SHOW DATABASES')
    .replace(/^SHOW SCHEMAS$/, 'SELECT DISTINCT schema_name FROM information_schema.schemata')
    .replace('column_name, data_type FROM', 'column_name, lower(data_type) FROM')
    .replaceAll('TIMESTAMP(12) WITH TIME ZONE', 'TIMESTAMPTZ')
    .replaceAll('TIMESTAMP(12)', 'TIMESTAMP')
    .replaceAll('DATE_ADD(', 'trino_date_add(')
    .replace(/'[^']*'|"[^"]*"|\?/g, (token) => (token === '?' ? (values.shift() ?? token) : token));
}

/** Trino's client protocol, in front of DuckDB. Its one catalog is `memory`. */
export async function startTrinoStandIn(): Promise<TestTrino> {
  const instance = await DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
  });
  const admin = await instance.connect();
  await admin.run(SETUP);
  const results: { columns?: object[]; rows: unknown[][]; error?: object }[] = [];

  async function run(statement: string): Promise<(typeof results)[number]> {
    const connection = await instance.connect();
    try {
      const result = await connection.runAndReadAll(toDuckDb(statement));
      const columns = result.columnNames().map((name, index) => ({
        name,
        type: String(result.columnType(index)).toLowerCase().replace('hugeint', 'decimal(38,0)'),
      }));
      return { columns, rows: result.getRowsJson() };
    } catch (error) {
      return { rows: [], error: { errorName: 'SYNTAX_ERROR', message: (error as Error).message } };
    } finally {
      connection.closeSync();
    }
  }

  const server = createServer((request, response) => {
    void text(request).then(async (statement) => {
      if (request.method === 'DELETE') return response.writeHead(204).end();
      const isNew = request.method === 'POST';
      const id = isNew ? results.push(await run(statement)) : Number(request.url?.split('/')[3]);
      const { rows, ...rest } = results[id - 1] ?? { rows: [] };
      const data = isNew ? [] : rows.splice(0, PAGE_ROWS);
      const page = {
        id: String(id),
        ...(!isNew && rest),
        ...(data.length > 0 && { data }),
        ...((isNew || rows.length > 0) && {
          nextUri: `http://${request.headers.host}/v1/statement/${id}`,
        }),
      };
      return response.end(JSON.stringify(page));
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const auth = { auth_type: 'user_password', username: 'reader' };
  return {
    configuration: { host: '127.0.0.1', port, ssl_mode: 'disable', auth, database: 'memory' },
    sql: async (sql) => (await admin.runAndReadAll(sql)).getRowsJson(),
    async stop() {
      server.close().closeAllConnections();
      admin.closeSync();
      instance.closeSync();
    },
  };
}
