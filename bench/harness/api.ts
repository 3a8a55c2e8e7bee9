import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';

/** Calls a route under `/api/v1`, with POST if there is a body. Anything but success throws. */
export async function callApi<Answer>(
  port: number,
  token: string,
  route: string,
  body?: object,
): Promise<Answer> {
  const sent = request({
    host: '127.0.0.1',
    port,
    path: `/api/v1/${route}`,
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    signal: AbortSignal.timeout(60_000),
  }).end(body && JSON.stringify(body));
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  const answer = await text(response);
  if (Number(response.statusCode) >= 300) throw new Error(`${response.statusCode} ${answer}`);
  return JSON.parse(answer) as Answer;
}

export async function guestOf(port: number, minter: string, dashboard: number): Promise<string> {
  const grant = { user: {}, resources: [{ type: 'dashboard', id: dashboard }], rls: [] };
  return (await callApi<{ token: string }>(port, minter, 'security/guest_token', grant)).token;
}
