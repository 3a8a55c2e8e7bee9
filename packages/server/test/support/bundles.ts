import { strToU8, zipSync } from 'fflate';
import type { TestClient } from './harness.ts';

export const manifestOf = (more = {}) => ({
  publisher: 'acme',
  name: 'notes',
  version: '1.0.0',
  apiVersion: '^1.0.0',
  server: 'server/index.cjs',
  ...more,
});

/** `activate` is the body of the server module's function of that name, which has `context` and `kit`. */
export function filesOf(activate = '', manifest = {}, more: Record<string, string> = {}) {
  return {
    'server/index.cjs': `const kit = require('@porthole/extension-kit/server'); exports.activate = async (context) => { ${activate} };`,
    'manifest.json': JSON.stringify(manifestOf(manifest)),
    ...more,
  };
}

export const zipOf = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));

export const upload = (client: TestClient, body: Uint8Array) =>
  client.post('/v1/extensions/import/', undefined, {
    body,
    headers: { 'content-type': 'application/zip' },
  });

export const install = (client: TestClient, ...parts: Parameters<typeof filesOf>) =>
  upload(client, zipOf(filesOf(...parts)));
