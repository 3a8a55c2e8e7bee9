import { parseArgs } from 'node:util';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { createMcpServer } from '../mcp/mcp-server.ts';
import { openLocally } from './open-locally.ts';

/** Serves one client over standard input and output, until it leaves. */
export async function mcp(args: string[]): Promise<void> {
  parseArgs({ args, options: {} });
  await using local = await openLocally();
  await local.principal();
  const { services, principal } = local;
  const origin = services.settings.publicUrl ?? `http://localhost:${process.env.PORT ?? 3000}`;
  const served = serveStdio(() => createMcpServer(services, { principal, origin }));
  await new Promise((resolve) => {
    process.stdin.once('end', resolve);
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
  });
  await served.close();
}
