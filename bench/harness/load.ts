import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Target {
  port: number;
  path: string;
  body: string;
}

const CONNECTIONS = 32;

export async function send({ port, path, body }: Target, token: string): Promise<IncomingMessage> {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const sent = request({ host: '127.0.0.1', port, path, method: 'POST', headers }).end(body);
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  if (Number(response.statusCode) < 300) return response;
  throw new Error(`${path} gave ${response.statusCode}: ${await text(response)}`);
}

export async function post(target: Target, token: string): Promise<string> {
  return text(await send(target, token));
}

/** Asks again as each answer ends. An HTTP client would be slower than the bare server, and hide its lead. */
function keepAsking(port: number, next: () => Buffer | undefined): Promise<number> {
  return new Promise((resolve, reject) => {
    let answers = 0;
    let missing = 0;
    const ask = (): void => {
      const bytes = next();
      if (bytes) return void socket.write(bytes);
      resolve(answers);
      socket.destroy();
    };
    const socket = connect({ host: '127.0.0.1', port, noDelay: true }, ask);
    socket.on('error', reject).on('close', () => reject(new Error('The server hung up.')));
    socket.on('data', (chunk: Buffer) => {
      if (missing === 0) {
        const head = chunk.toString('latin1', 0, chunk.indexOf('\r\n\r\n') + 4);
        const length = /content-length: (\d+)/i.exec(head)?.[1];
        if (!head.startsWith('HTTP/1.1 200') || !length)
          return void socket.destroy(new Error(`Unexpected answer: ${chunk.toString()}`));
        missing = head.length + Number(length);
      }
      missing -= chunk.length;
      if (missing > 0) return;
      answers += 1;
      ask();
    });
  });
}

/** Gives a function that measures answers per second, going round the tokens. */
export function loadOn(
  { port, path, body }: Target,
  tokens: string[],
): (ms: number) => Promise<number> {
  const requests = tokens.map((token) =>
    Buffer.from(
      `POST ${path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${token}\r\n` +
        `Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
    ),
  );
  let sent = 0;
  return async (ms) => {
    const start = performance.now();
    const next = (): Buffer | undefined =>
      performance.now() - start < ms ? requests[sent++ % requests.length] : undefined;
    const counts = await Promise.all(
      Array.from({ length: CONNECTIONS }, () => keepAsking(port, next)),
    );
    return (counts.reduce((sum, count) => sum + count) * 1000) / (performance.now() - start);
  };
}
