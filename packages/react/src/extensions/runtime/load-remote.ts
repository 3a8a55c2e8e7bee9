import { createInstance } from '@module-federation/runtime';
import type { ExtensionModule } from '@porthole/client/extensions';
import * as React from 'react';
import * as ReactDom from 'react-dom';
import * as JsxRuntime from 'react/jsx-runtime';

function share(library: object, version: string): object {
  const shareConfig = { singleton: true, requiredVersion: false };
  return { version, lib: () => library, shareConfig };
}

const federation = createInstance({
  name: 'porthole',
  remotes: [],
  // Otherwise sharing would fetch every remote that is known.
  shareStrategy: 'loaded-first',
  shared: {
    react: share(React, React.version),
    'react/jsx-runtime': share(JsxRuntime, React.version),
    'react-dom': share(ReactDom, React.version),
    // The kit's browser entry holds only types.
    '@porthole/extension-kit': share({}, '1.0.0'),
  },
});

/** A remote for each address, so that an upgrade never meets the module of the version before. */
const names = new Map<string, string>();
let count = 0;

export async function loadRemote(id: string, url: string): Promise<ExtensionModule> {
  let name = names.get(url);
  if (!name) {
    const entry = new URL(url, document.baseURI);
    count += 1;
    // Browsers remember a module that failed to arrive.
    if (name === '') entry.searchParams.set('attempt', String(count));
    name = `${id.replaceAll(/\W/g, '_')}_${count}`;
    names.set(url, name);
    federation.registerRemotes([{ name, entry: entry.href, type: 'module' }]);
  }
  try {
    return (await federation.loadRemote<ExtensionModule>(`${name}/index`)) as ExtensionModule;
  } catch (cause) {
    names.set(url, '');
    if (!String(cause).includes('RUNTIME-008')) throw cause;
    throw new Error(`Its code could not be downloaded from ${url}.`, { cause });
  }
}
