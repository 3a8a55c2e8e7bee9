import { ConnectorError } from '../contract/connector-error.ts';
import type { Endpoint } from './endpoint.ts';

const NO_ROUTE = new Set(['EHOSTUNREACH', 'ENETUNREACH', 'ETIMEDOUT', 'EADDRNOTAVAIL']);
const TLS_FAULT = /CERT|SSL|TLS|SELF_SIGNED|UNABLE_TO_|EPROTO/;

function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : '';
}

/** Nothing answered at this address, so the host's next address is worth a try. */
function isNoAnswer(error: unknown): boolean {
  return codeOf(error) === 'ECONNREFUSED' || NO_ROUTE.has(codeOf(error));
}

/** Tries a host's checked addresses in turn, until one answers. */
export async function firstAnswering<Result>(
  addresses: string[],
  dial: (address: string) => Promise<Result>,
): Promise<Result> {
  for (const address of addresses.slice(0, -1)) {
    try {
      return await dial(address);
    } catch (error) {
      if (!isNoAnswer(error)) throw error;
    }
  }
  return dial(addresses.at(-1) as string);
}

/** Explains a failure below the warehouse's protocol, and names the likely field. */
export function socketError(error: unknown, { host, port }: Endpoint, product: string): Error {
  const code = codeOf(error);
  if (code === 'ECONNREFUSED') {
    const message = `Nothing is listening on port ${port} of ${host}. Check the host and the port.`;
    return new ConnectorError('unreachable', message, { field: 'port' });
  }
  if (NO_ROUTE.has(code)) {
    const message = `${host} cannot be reached from the server. Check the host and any firewall.`;
    return new ConnectorError('unreachable', message, { field: 'host' });
  }
  if (/wrong version number/.test((error as Error | undefined)?.message ?? '')) {
    const message = `Port ${port} of ${host} does not speak TLS. Check the port and the TLS mode.`;
    return new ConnectorError('tls_failed', message, { field: 'ssl_mode' });
  }
  if (TLS_FAULT.test(code)) {
    const reason = (error as { reason?: string }).reason ?? (error as Error).message;
    const message = `No secure connection to ${host} could be made: ${reason}. Check the TLS mode and the CA certificate.`;
    return new ConnectorError('tls_failed', message, { field: 'ssl_mode' });
  }
  const message = `Port ${port} of ${host} did not answer as ${product} does. Check the port.`;
  return new ConnectorError('unreachable', message, { field: 'port' });
}
