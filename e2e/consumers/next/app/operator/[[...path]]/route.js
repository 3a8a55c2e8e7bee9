// For the tests alone: a second handler, for what only the operator may do.
import { createPorthole } from '@porthole/server';

const porthole = createPorthole({
  auth: () => ({ sub: 'operator', operator: true, roles: ['admin'] }),
  basePath: '/operator',
  dataDir: process.env.OPERATOR_DATA_DIR,
  extensions: { enabled: true },
});
export const { GET, POST, PUT } = porthole.handlers;
