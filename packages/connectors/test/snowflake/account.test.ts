import { expect, test } from 'vitest';
import { readAccessUrl, readAccount } from '../../src/snowflake/account.ts';
import { snowflakeConfiguration } from '../../src/snowflake/configuration.ts';

test.each([
  ['myorg-myaccount', 'myorg-myaccount', 'myorg-myaccount'],
  ['  MYORG-MYACCOUNT\n', 'myorg-myaccount', 'myorg-myaccount'],
  ['"MYORG.MYACCOUNT"', 'myorg-myaccount', 'myorg-myaccount'],
  ['myorg-my_account', 'myorg-my_account', 'myorg-my-account'],
  ['xy12345', 'xy12345', 'xy12345'],
  ['xy12345.us-west-2', 'xy12345', 'xy12345'],
  ['XY12345.us-east-2.aws', 'xy12345', 'xy12345.us-east-2.aws'],
  ['myorg-myaccount.privatelink', 'myorg-myaccount', 'myorg-myaccount.privatelink'],
  ['xy12345.eu-west-1.snowflakecomputing.com', 'xy12345', 'xy12345.eu-west-1'],
  [
    'https://myorg-myaccount.snowflakecomputing.com:443/console/login#/',
    'myorg-myaccount',
    'myorg-myaccount',
  ],
  ['https://app.snowflake.com/myorg/myaccount/#/homepage', 'myorg-myaccount', 'myorg-myaccount'],
  ['app.snowflake.com/us-east-2.aws/xy12345/worksheets', 'xy12345', 'xy12345.us-east-2.aws'],
])('understands the account %j', (text, name, labels) => {
  expect(readAccount(text)).toEqual({ name, origin: `https://${labels}.snowflakecomputing.com` });
});

test('keeps accounts in China on their own domain', () => {
  expect(readAccount('xy12345.cn-northwest-1.aws')?.origin).toBe(
    'https://xy12345.cn-northwest-1.aws.snowflakecomputing.cn',
  );
});

test.each([
  ' ',
  'my account',
  'https://example.com/',
  'www.example.com',
  'me@myorg',
  'myorg:8080',
  'https://app.snowflake.com/',
])('says what an account looks like when given %j', (text) => {
  const { error } = snowflakeConfiguration.shape.account_identifier.safeParse(text);
  expect(error?.issues[0]?.message).toMatch(/such as myorg-myaccount/);
});

test('an access URL is Snowflake’s own over TLS, or loopback', () => {
  expect(readAccessUrl(' a.privatelink.snowflakecomputing.com/console ')).toBe(
    'https://a.privatelink.snowflakecomputing.com',
  );
  expect(readAccessUrl('https://a.snowflakecomputing.com.example.com')).toBeUndefined();
  expect(readAccessUrl('http://127.0.0.1:8080/')).toBe('http://127.0.0.1:8080');
  expect(readAccessUrl('http://a.privatelink.snowflakecomputing.com')).toBeUndefined();
  expect(readAccessUrl('https://user:secret@a.privatelink.snowflakecomputing.com')).toBeUndefined();
});
