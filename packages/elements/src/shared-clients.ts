import { createClient, type GetToken, type PortholeClient } from '@porthole/client';
import { fetchToken } from '@porthole/react/workspace/src/provider/fetch-token.ts';

interface Server {
  url: string;
  tokenUrl?: string | undefined;
  getToken?: GetToken | undefined;
}

interface Share {
  url: string;
  tokenSource: GetToken | string | undefined;
  client: PortholeClient;
}

const shares = new Map<object, Share>();

const absolute = (address: string): string => new URL(address, document.baseURI).href;

/** One token and one queue for all users that name the same server and token source. */
export function holdClient(user: object, server: Server): PortholeClient {
  const url = absolute(server.url).replace(/\/+$/, '');
  const tokenSource = server.getToken ?? (server.tokenUrl ? absolute(server.tokenUrl) : undefined);
  const getToken = typeof tokenSource === 'string' ? () => fetchToken(tokenSource) : tokenSource;
  const share = [...shares.values()].find(
    (one) => one.url === url && one.tokenSource === tokenSource,
  ) ?? { url, tokenSource, client: createClient({ url, getToken }) };
  shares.set(user, share);
  return share.client;
}

/** A token is forgotten with the last of its users. */
export function releaseClient(user: object): void {
  shares.delete(user);
}
