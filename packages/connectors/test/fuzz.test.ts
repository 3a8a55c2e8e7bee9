import { generateKeyPairSync } from 'node:crypto';
import { fuzz, isPlainError, SOUND } from '@porthole/test-support/fuzz';
import { expect, it } from 'vitest';
import { ConnectorError } from '../src/contract/connector-error.ts';
import { parseAllowedHost } from '../src/network/address-policy.ts';
import { endpointOf, hostField } from '../src/network/endpoint.ts';
import { readAccessUrl, readAccount } from '../src/snowflake/account.ts';
import { readPrivateKey } from '../src/snowflake/private-key.ts';

// Nothing here is dialled.
const never = () => false;

it("Snowflake's accounts and addresses", async () => {
  const valid = [
    'myorg-account',
    'xy12345.eu-central-1.aws',
    'https://app.snowflake.com/myorg/account/#/home',
    'https://xy12345.privatelink.snowflakecomputing.com:443',
  ];
  expect(
    await fuzz(valid, (text) => [readAccessUrl(text), readAccount(text)].at(-1), never),
  ).toEqual(SOUND);
});

it('private keys, whose errors never quote them', async () => {
  const pem = String(
    generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({
      type: 'pkcs8',
      format: 'pem',
    }),
  );
  const isRefusal = (error: Error) =>
    (error instanceof ConnectorError || isPlainError(error)) && !/[\w+/]{40}/.test(error.message);
  expect(
    await fuzz(
      [pem, pem.replaceAll('\n', '\\n')],
      (text) => readPrivateKey(text, undefined),
      isRefusal,
      400,
    ),
  ).toEqual(SOUND);
});

it('hosts and ranges', async () => {
  const valid = [
    'db.example.com',
    'db.example.com:5432',
    '[2001:db8::1]:5432',
    '192.0.2.0/24',
    '2001:db8::/32',
  ];
  const readHost = (text: string) => {
    const { data } = hostField('db.example.com').safeParse(text);
    return data && endpointOf(data, 5432);
  };
  expect([
    await fuzz(valid, readHost, never),
    await fuzz(valid, parseAllowedHost, isPlainError),
  ]).toEqual([SOUND, SOUND]);
});
