// The policy is a pure function of an injected resolver. Nothing here opens a socket.
import { describe, expect, it } from 'vitest';
import { createAddressGuard, parseAllowedHost } from '../src/index.ts';

const NAMES = {
  'public.test': ['8.8.8.8'],
  'inner.test': ['10.1.2.3'],
  'mixed.test': ['169.254.1.1', '10.1.2.3', '8.8.8.8'],
  'local-link.test': ['169.254.1.1'],
};
const resolver = (host: string) => Promise.resolve(NAMES[host] ?? []);
const operator = createAddressGuard({ allowPrivate: true, allowedHosts: [], resolver });
const tenant = (...allowedHosts: string[]) =>
  createAddressGuard({ allowPrivate: false, allowedHosts, resolver });
const refused = { code: 'address_refused', field: 'host' };

describe('the address policy', () => {
  it.each([
    '169.254.169.254',
    'fe80::1',
    '::ffff:169.254.169.254',
    '64:ff9b::a9fe:a9fe',
    '2002:a9fe:a9fe::',
    '0xa9fea9fe',
    '2852039166',
    '0.0.0.0',
    '::',
    '224.0.0.1',
    '100.100.100.200',
    'fd00:ec2::254',
    'local-link.test',
  ])('refuses %s for everyone, even when listed', async (host) => {
    await expect(operator(host, 'host')).rejects.toMatchObject(refused);
    await expect(
      tenant('0.0.0.0/0', '::/0', 'local-link.test')(host, 'host'),
    ).rejects.toMatchObject(refused);
  });

  it.each([
    '127.0.0.1',
    '127.1',
    '[::1]',
    '::ffff:127.0.0.1',
    '10.0.0.1',
    '172.16.0.1',
    '192.168.1.1',
    '100.64.0.1',
    'fd12::1',
    'inner.test',
  ])('refuses %s for tenants only', async (host) => {
    await expect(tenant()(host, 'host')).rejects.toMatchObject(refused);
    await expect(operator(host, 'host')).resolves.toHaveLength(1);
  });

  it('lets tenants reach what the operator lists, and no more', async () => {
    await expect(tenant('10.1.0.0/16')('inner.test', 'host')).resolves.toEqual(['10.1.2.3']);
    await expect(tenant('Inner.Test')('INNER.test.', 'host')).resolves.toEqual(['10.1.2.3']);
    await expect(tenant('10.2.0.0/16', '10.1.2.4')('inner.test', 'host')).rejects.toMatchObject(
      refused,
    );
  });

  it('returns only the addresses that passed', async () => {
    await expect(tenant()('mixed.test', 'host')).resolves.toEqual(['8.8.8.8']);
    await expect(operator('mixed.test', 'host')).resolves.toEqual(['10.1.2.3', '8.8.8.8']);
  });

  it('names the field of a host that does not exist', async () => {
    await expect(operator('missing.test', 'access_url')).rejects.toMatchObject({
      code: 'unreachable',
      field: 'access_url',
    });
  });

  it.each(['10.0.0.0/33', 'https://db.test', '*.test', ''])(
    'does not take "%s" as a host to list',
    (text) => {
      expect(() => parseAllowedHost(text)).toThrow(/is not a host name/);
    },
  );
});
