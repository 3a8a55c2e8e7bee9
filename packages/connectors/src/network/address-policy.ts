import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

/** `forbidden` is closed to everyone; `private` is closed to tenants unless it is listed. */
export type AddressClass = 'public' | 'private' | 'forbidden';

export type AllowedHost = { name: string } | { range: Range };

const FORBIDDEN_RANGES = new Set(['linkLocal', 'unspecified', 'multicast', 'broadcast']);

/** Cloud metadata services that live outside the link-local ranges. */
const METADATA_RANGES = [
  '100.100.100.200/32',
  '168.63.129.16/32',
  '192.0.0.192/32',
  'fd00:ec2::/32',
  'fd20:ce::254/128',
].map((range) => ipaddr.parseCIDR(range));

function isInRange(address: Address, [base, bits]: Range): boolean {
  return address.kind() === base.kind() && address.match(base, bits);
}

/** An IPv6 address that carries an IPv4 one is judged as that. */
function unwrap(text: string): Address {
  const address = ipaddr.process(text);
  if (address.kind() === 'ipv4') return address;
  const bytes = address.toByteArray();
  const range = address.range();
  if (range === '6to4') return ipaddr.fromByteArray(bytes.slice(2, 6));
  const isCompatible = range === 'unicast' && bytes.slice(0, 12).every((byte) => byte === 0);
  if (range === 'rfc6052' || range === 'rfc6145' || isCompatible) {
    return ipaddr.fromByteArray(bytes.slice(12));
  }
  return address;
}

export function classifyAddress(text: string): AddressClass {
  if (!ipaddr.isValid(text)) return 'forbidden';
  const address = unwrap(text);
  const range = address.range();
  if (FORBIDDEN_RANGES.has(range) || METADATA_RANGES.some((one) => isInRange(address, one))) {
    return 'forbidden';
  }
  return range === 'unicast' ? 'public' : 'private';
}

export function canonicalHost(host: string): string {
  return host
    .trim()
    .toLowerCase()
    .replace(/^\[(.*)\]$/, '$1')
    .replace(/\.$/, '');
}

/** Reads a host name, an address or a range such as `10.0.0.0/8`. */
export function parseAllowedHost(text: string): AllowedHost {
  const host = canonicalHost(text);
  if (ipaddr.isValidCIDR(host)) return { range: ipaddr.parseCIDR(host) };
  if (ipaddr.isValid(host)) {
    const address = ipaddr.process(host);
    return { range: [address, address.kind() === 'ipv4' ? 32 : 128] };
  }
  if (/^[\w-]+(\.[\w-]+)*$/.test(host) && /[a-z]/.test(host)) return { name: host };
  throw new Error(`"${text}" is not a host name, an address or a range such as 10.0.0.0/8`);
}

export function isListed(allowed: AllowedHost[], host: string, address: string): boolean {
  return allowed.some((one) =>
    'name' in one ? one.name === host : isInRange(unwrap(address), one.range),
  );
}
