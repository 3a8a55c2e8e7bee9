import { PortholeError } from './porthole-error.ts';
import type { Transport } from './transport.ts';

interface ToolAnswer {
  result?: { isError?: boolean; structuredContent?: { error?: string; error_type?: string } };
  error?: { message: string };
}

/** Calls one MCP tool. Our server is stateless, so it needs no handshake, and a page no SDK. */
export async function callTool<Data>(
  transport: Transport,
  name: string,
  input: object,
  signal: AbortSignal,
): Promise<Data> {
  const body = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: input } };
  const { result, error } = await transport.request<ToolAnswer>('POST', '/mcp', { body, signal });
  const data = result?.structuredContent;
  if (data && !result.isError) return data as Data;
  throw new PortholeError(data?.error ?? error?.message ?? `The tool ${name} gave no result.`, {
    status: 200,
    code: data?.error_type ?? 'invalid_response',
  });
}
