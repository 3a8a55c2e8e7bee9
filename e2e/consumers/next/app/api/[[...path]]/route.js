import { createPorthole } from '@porthole/server';

const porthole = createPorthole({
  // Everyone is this user. Put your own sign-in here before you deploy.
  auth: () => ({ sub: 'demo', tenant_id: 'acme', roles: ['editor'] }),
});
export const { GET, POST, PUT, DELETE, OPTIONS } = porthole.handlers;
