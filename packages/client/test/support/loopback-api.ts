import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Serves `answer(request)`, a `[status, body]` pair, until the test ends. Text is sent as is. */
export async function loopbackApi(answer) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const request = {
      route: `${incoming.method} ${incoming.url}`,
      token: incoming.headers.authorization?.replace('Bearer ', ''),
      body: incoming.headers['content-type'] ? await json(incoming) : undefined,
      dropped: false,
    };
    response.on('close', () => (request.dropped = !response.writableEnded));
    requests.push(request);
    const [status, body] = await answer(request);
    response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}/api`, requests, close };
}

export const never = () => new Promise(() => {});
