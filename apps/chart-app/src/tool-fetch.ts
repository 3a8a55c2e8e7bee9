import type { App } from '@modelcontextprotocol/ext-apps';

/** Answers the chart's requests through the host, since the page has no network and no token. */
export function toolFetch(app: App): (url: string, init: RequestInit) => Promise<Response> {
  return async (_url, { body, signal }) => {
    const refusal = (message: unknown, code: unknown): Response =>
      Response.json({ message, code }, { status: 400 });
    try {
      const call = { name: 'chart_app_data', arguments: { body } };
      const { isError, structuredContent } = await app.callServerTool(call, {
        signal: signal ?? undefined,
      });
      const data = (structuredContent ?? {}) as Record<string, unknown>;
      return isError
        ? refusal(data.error ?? 'The host refused to fetch the rows.', data.error_type)
        : Response.json(data);
    } catch (error) {
      return refusal((error as Error).message, 'network_error');
    }
  };
}
