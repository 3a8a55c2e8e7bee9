import { z } from 'zod';
import { userPasswordAuth } from '../shared/fields.ts';

export const tlsModeField = z
  .enum(['verify-full', 'disable'])
  .default('verify-full')
  .meta({
    title: 'TLS mode',
    'x-enumNames': ['HTTPS, with the certificate checked', 'Plain HTTP, never encrypted'],
  });

/** These engines have users with no password. */
export const httpAuthField = userPasswordAuth
  .extend({ password: userPasswordAuth.shape.password.optional() })
  .meta({ title: 'Sign-in' });

export const HTTP_CREDENTIALS = ['host', 'port', 'ssl_mode', 'ssl_root_cert', 'auth'];
