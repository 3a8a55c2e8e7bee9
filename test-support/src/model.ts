import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

export interface ModelRequest {
  path: string;
  /** The system prompt, however the provider's protocol carries it. */
  system: string;
  messages: { role: string; content: string }[];
  body: Record<string, unknown>;
}

export interface TestModel {
  url: string;
  apiKey: string;
  requests: ModelRequest[];
  /** What it will say, in order. Anything but a string is sent as JSON. */
  replies: unknown[];
  stop(): void;
}

/** Speaks Anthropic's and OpenAI's wire protocols to their real clients. It is no model: it says what it is told. */
export async function startModel(): Promise<TestModel> {
  const apiKey = 'test-model-key';
  const requests: ModelRequest[] = [];
  const replies: unknown[] = [];
  const server = createServer((request, response) => {
    const send = (status: number, body: object): void =>
      void response
        .writeHead(status, { 'content-type': 'application/json' })
        .end(JSON.stringify(body));
    void json(request).then((given) => {
      const body = given as {
        system?: { text: string }[];
        messages: ModelRequest['messages'];
        model: string;
      };
      const key =
        request.headers['x-api-key'] ?? request.headers.authorization?.replace('Bearer ', '');
      if (key !== apiKey)
        return send(401, {
          error: { type: 'authentication_error', message: `Incorrect API key: ${String(key)}` },
        });
      const system =
        body.system?.map(({ text }) => text).join('\n\n') ?? body.messages[0]?.content ?? '';
      requests.push({
        path: request.url ?? '',
        system,
        messages: body.messages.filter(({ role }) => role !== 'system'),
        body,
      });
      const reply = replies.shift();
      if (reply === undefined)
        return send(400, {
          error: { type: 'invalid_request_error', message: 'The test gave no reply.' },
        });
      const text = typeof reply === 'string' ? reply : JSON.stringify(reply);
      if (request.url === '/v1/messages') {
        const usage = { input_tokens: 20, cache_read_input_tokens: 80, output_tokens: 10 };
        return send(200, {
          id: 'msg_1',
          type: 'message',
          role: 'assistant',
          model: body.model,
          content: [{ type: 'text', text }],
          stop_reason: 'end_turn',
          usage,
        });
      }
      const usage = {
        prompt_tokens: 100,
        prompt_tokens_details: { cached_tokens: 80 },
        completion_tokens: 10,
      };
      return send(200, {
        id: 'c_1',
        object: 'chat.completion',
        model: body.model,
        choices: [
          { index: 0, message: { role: 'assistant', content: text }, finish_reason: 'stop' },
        ],
        usage,
      });
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    apiKey,
    requests,
    replies,
    stop: () => server.close().closeAllConnections(),
  };
}
