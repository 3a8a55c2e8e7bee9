import {
  createMcpHandler,
  isLegacyRequest,
  WebStandardStreamableHTTPServerTransport,
} from '@modelcontextprotocol/server';
import type { Services } from '../services.ts';
import { createMcpServer, type McpCaller } from './mcp-server.ts';

/** Answers one POST as JSON, in whichever revision it speaks. */
export async function serveMcp(
  services: Services,
  caller: McpCaller,
  original: Request,
  parsedBody: unknown,
): Promise<Response> {
  // The SDK refuses a client that does not accept streams, such as plain curl, though we send none.
  const headers = new Headers(original.headers);
  headers.set('accept', 'application/json, text/event-stream');
  headers.set('content-type', 'application/json');
  const request = new Request(original.url, { method: 'POST', headers, signal: original.signal });

  if (!(await isLegacyRequest(request, parsedBody))) {
    const handler = createMcpHandler(() => createMcpServer(services, caller), {
      legacy: 'reject',
      maxSubscriptions: 0,
    });
    return handler.fetch(request, { parsedBody });
  }
  const server = createMcpServer(services, caller);
  const transport = new WebStandardStreamableHTTPServerTransport({
    sessionIdGenerator: undefined,
    enableJsonResponse: true,
  });
  await server.connect(transport);
  try {
    return await transport.handleRequest(request, { parsedBody });
  } finally {
    await server.close();
  }
}
