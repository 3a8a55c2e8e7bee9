import { lookup } from 'node:dns/promises';
import ipaddr from 'ipaddr.js';
import type { ConnectContext } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import { canonicalHost, classifyAddress, isListed, parseAllowedHost } from './address-policy.ts';

export interface AddressPolicy {
  /** Whether loopback and private ranges are open without being listed. */
  allowPrivate: boolean;
  allowedHosts: string[];
  resolver?: (host: string) => Promise<string[]>;
}

async function systemResolver(host: string): Promise<string[]> {
  const found = await lookup(host, { all: true, order: 'ipv4first' });
  return found.map(({ address }) => address);
}

/** Resolves a name once, and returns only addresses that may be dialled. */
export function createAddressGuard(policy: AddressPolicy): ConnectContext['resolve'] {
  const { allowPrivate, resolver = systemResolver } = policy;
  const allowed = policy.allowedHosts.map(parseAllowedHost);

  return async (typed, field) => {
    const host = canonicalHost(typed);
    // Spellings such as 0x7f.1 become the address that they mean.
    const addresses = ipaddr.isValid(host)
      ? [ipaddr.process(host).toString()]
      : await resolver(host).catch(() => []);
    if (addresses.length === 0) {
      const message = `The host "${host}" was not found. Check its spelling.`;
      throw new ConnectorError('unreachable', message, { field });
    }

    const open = addresses.filter((address) => classifyAddress(address) !== 'forbidden');
    const usable = open.filter(
      (address) =>
        allowPrivate || classifyAddress(address) === 'public' || isListed(allowed, host, address),
    );
    if (usable.length > 0) return usable;
    const message =
      open.length === 0
        ? `"${host}" is a link-local or reserved address, which no connection may use.`
        : `"${host}" is a private address. Use a public one, or ask the operator to allow it.`;
    throw new ConnectorError('address_refused', message, { field });
  };
}
