import type { Fetch } from '@porthole/client';

/** The answer is `{token}`, or the token as text. */
export async function fetchToken(tokenUrl: string, send: Fetch = fetch): Promise<string> {
  const response = await send(tokenUrl, { cache: 'no-store' });
  if (!response.ok) throw new Error(`${tokenUrl} answered with status ${response.status}`);
  const text = await response.text();
  return /^\s*\{/.test(text) ? (JSON.parse(text) as { token: string }).token : text;
}
