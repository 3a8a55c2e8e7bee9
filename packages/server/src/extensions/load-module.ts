import { createRequire } from 'node:module';
import { join } from 'node:path';
// Not by name: an old Node lacks `constants`, and would fail before it is told that it is too old.
import vm from 'node:vm';
import { ConnectorError, defineConnector, dynamicField } from '@porthole/connectors';
import type * as Kit from '@porthole/extension-kit/server';
import { extensionIdOf } from '@porthole/protocol';
import { standardDialect } from '@porthole/query';
import * as zod from 'zod';
import type { Bundle } from './bundle.ts';

export interface ServerModule {
  activate?: (context: Kit.ServerContext) => unknown;
  deactivate?: () => unknown;
}

export class RequestError extends Error implements Kit.RequestError {
  override readonly name = 'RequestError';
  readonly status: Kit.RequestError['status'];

  constructor(message: string, status: Kit.RequestError['status'] = 400) {
    super(message);
    this.status = status;
  }
}

/** Our own copies, so that an extension's errors, schemas and look-ups are ones that we know. */
const SUPPLIED: Record<string, unknown> = {
  '@porthole/extension-kit/server': {
    ConnectorError,
    defineConnector,
    dynamicField,
    RequestError,
    standardDialect,
    z: zod.z,
  } satisfies typeof Kit,
  zod,
};

/** Evaluated from memory, since Node never lets go of a module that it imported. It is no sandbox. */
export function loadServerModule({ manifest, files }: Bundle): ServerModule {
  if (!manifest.server) return {};
  const filename = join(
    process.cwd(),
    'porthole-extensions',
    extensionIdOf(manifest),
    manifest.server,
  );
  const installed = createRequire(filename);
  const module = { exports: {} as ServerModule & { default?: ServerModule } };
  const evaluate = vm.compileFunction(
    String(files.get(manifest.server)),
    ['exports', 'require', 'module', '__filename', '__dirname'],
    {
      filename,
      importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    },
  );
  evaluate(
    module.exports,
    (name: string): unknown => (Object.hasOwn(SUPPLIED, name) ? SUPPLIED[name] : installed(name)),
    module,
    filename,
    join(filename, '..'),
  );
  const loaded = module.exports.activate ? module.exports : module.exports.default;
  if (typeof loaded?.activate !== 'function')
    throw new Error('Its server module exports no activate function.');
  return loaded;
}
