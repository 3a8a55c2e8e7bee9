import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

interface Engine {
  query(sql: string, format?: string): string;
  cleanup(): void;
}

export interface TestClickHouse {
  configuration: Record<string, unknown>;
  /** Runs SQL with every right. */
  sql(text: string): void;
  stop(): void;
}

/** The folder in which `npm run test:clickhouse` installed chdb. */
export const chdbFolder = process.env.PORTHOLE_CHDB_DIR;

/** The real engine, in process, behind as much of the HTTP interface as the connector uses. */
export async function startClickHouse(): Promise<TestClickHouse> {
  const { Session } = createRequire(`${chdbFolder}/`)('chdb') as { Session: new () => Engine };
  const engine = new Session();
  const server = createServer((request, response) => {
    const settings = new URL(request.url ?? '', 'http://localhost').searchParams;
    void text(request).then((sql) => {
      try {
        for (const [name, value] of settings) {
          // All requests share one session, which could never leave read-only mode.
          if (!['query_id', 'default_format', 'readonly'].includes(name))
            engine.query(`SET ${name} = '${value}'`);
        }
        return response.end(engine.query(sql, settings.get('default_format') ?? 'TSV'));
      } catch (error) {
        return response.writeHead(500).end((error as Error).message);
      }
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const auth = { auth_type: 'user_password', username: 'default' };
  return {
    configuration: { host: '127.0.0.1', port, ssl_mode: 'disable', auth },
    sql: (sql) => void engine.query(sql),
    stop() {
      server.close().closeAllConnections();
      engine.cleanup();
    },
  };
}
