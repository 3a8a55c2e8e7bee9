import type { Session } from '../server/host-app.ts';

async function call<Answer>(method: 'GET' | 'POST', path: string): Promise<Answer> {
  const response = await fetch(path, { method });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as Answer;
}

export function loadSession(): Promise<Session> {
  return call('GET', '/api/session');
}

export async function getGuestToken(): Promise<string> {
  return (await call<{ token: string }>('POST', '/api/guest-token')).token;
}

export async function getTenantToken(): Promise<string> {
  return (await call<{ token: string }>('POST', '/api/tenant-token')).token;
}

/** A full load leaves nothing of the other tenant in memory. */
export async function switchAccount(tenant: string): Promise<void> {
  await call('POST', `/api/session/${tenant}`);
  location.reload();
}
