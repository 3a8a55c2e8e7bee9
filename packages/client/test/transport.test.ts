import { afterEach, describe, expect, it, vi } from 'vitest';
import { PortholeError, Transport } from '../src/index.ts';
import { loopbackApi, never } from './support/loopback-api.ts';

const ok = () => [200, { result: 1 }];
const refused = [401, { message: 'The token has expired.', code: 'unauthorized' }];

function jwt(lifeSeconds) {
  const claims = { exp: Math.floor(Date.now() / 1000) + lifeSeconds, sub: 'Zoë ~~~???' };
  return `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.signature`;
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('requests', () => {
  it('sends JSON and the given query values, under a base with a trailing slash', async () => {
    const api = await loopbackApi(ok);
    const options = { query: { search: 'a&b c', field: undefined }, body: { a: 1 } };
    const answer = await new Transport({ url: `${api.url}/` }).request('POST', '/x', options);
    expect(answer).toEqual({ result: 1 });
    expect(api.requests).toMatchObject([
      { route: 'POST /api/x?search=a%26b+c', body: { a: 1 }, token: undefined },
    ]);
  });

  it("throws the server's message, code and details", async () => {
    const failure = { message: 'Wrong password.', code: 'auth', details: { field: 'password' } };
    const api = await loopbackApi(() => [400, failure]);
    const error = await new Transport(api).request('GET', '/x').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PortholeError);
    expect(error).toMatchObject({ ...failure, status: 400 });
  });

  it.each([
    [200, 'handler is mounted'],
    [404, 'handler is mounted'],
    [502, 'proxy'],
  ])('explains a page of HTML with status %i', async (status, advice) => {
    const api = await loopbackApi(() => [status, '<!doctype html>']);
    await expect(new Transport(api).request('GET', '/x')).rejects.toMatchObject({
      status,
      code: 'invalid_response',
      message: expect.stringContaining(advice),
    });
  });

  it("names the page's origin when a server on another cannot be reached", async () => {
    const api = await loopbackApi(ok);
    api.close();
    vi.stubGlobal('location', { origin: 'https://shop.example' });
    await expect(new Transport(api).request('GET', '/x')).rejects.toMatchObject({
      status: 0,
      code: 'network_error',
      message: expect.stringContaining('https://shop.example is among its allowed origins'),
    });
  });
});

describe('tokens', () => {
  it('shares one token, and one renewal when many requests are refused', async () => {
    const api = await loopbackApi(({ token }) => (token === 'new' ? ok() : refused));
    const getToken = vi.fn().mockResolvedValueOnce('old').mockResolvedValue('new');
    const transport = new Transport({ url: api.url, getToken });
    const answers = await Promise.all([1, 2, 3, 4].map(() => transport.request('GET', '/x')));
    expect(answers).toEqual([1, 2, 3, 4].map(() => ({ result: 1 })));
    expect(getToken).toHaveBeenCalledTimes(2);
  });

  it('retries a refused request only once', async () => {
    const api = await loopbackApi(() => refused);
    const transport = new Transport({ url: api.url, getToken: () => 'bad' });
    await expect(transport.request('GET', '/x')).rejects.toMatchObject({ status: 401 });
    expect(api.requests).toHaveLength(2);
  });

  it('renews shortly before expiry, and keeps a live token if that fails', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const api = await loopbackApi(ok);
    const getToken = vi.fn(() => jwt(300));
    const transport = new Transport({ url: api.url, getToken });
    const tokenAfter = async (seconds) => {
      vi.setSystemTime(Date.now() + seconds * 1000);
      await transport.request('GET', '/x');
      return api.requests.at(-1).token;
    };
    const first = await tokenAfter(0);
    expect(await tokenAfter(200)).toBe(first);
    const second = await tokenAfter(80);
    expect(second).not.toBe(first);
    getToken.mockRejectedValue(new Error('down'));
    expect(await tokenAfter(280)).toBe(second);
    await expect(tokenAfter(30)).rejects.toMatchObject({ code: 'token_error' });
  });

  it('does not renew on every request when the local clock runs ahead', async () => {
    const getToken = vi.fn(() => jwt(-3600));
    const transport = new Transport({ url: (await loopbackApi(ok)).url, getToken });
    await transport.request('GET', '/x');
    await transport.request('GET', '/x');
    expect(getToken).toHaveBeenCalledOnce();
  });

  it('survives one failure of getToken', async () => {
    const api = await loopbackApi(ok);
    const getToken = vi.fn().mockRejectedValueOnce(new Error('down')).mockReturnValue('Bearer t\n');
    await new Transport({ url: api.url, getToken }).request('GET', '/x');
    expect(api.requests).toMatchObject([{ token: 't' }]);
  });

  it('says so when getToken returns an object, and sends nothing', async () => {
    const api = await loopbackApi(ok);
    const transport = new Transport({ url: api.url, getToken: () => ({ token: 't' }) });
    await expect(transport.request('GET', '/x')).rejects.toThrow('token as a string');
    expect(api.requests).toEqual([]);
  });

  it.each([
    ['fails', () => Promise.reject(new Error('down'))],
    ['hangs', never],
  ])('stops asking once nobody waits for a getToken that %s', async (_, behave) => {
    vi.useFakeTimers();
    const getToken = vi.fn(behave);
    const controller = new AbortController();
    const request = new Transport({ url: '/api', getToken }).request('GET', '/x', {
      signal: controller.signal,
    });
    controller.abort();
    await expect(request).rejects.toMatchObject({ name: 'AbortError' });
    await vi.runAllTimersAsync();
    expect(getToken).toHaveBeenCalledOnce();
  });
});
