import type { Plugin } from 'vite';

/** What the host provides. A second copy of any of them would break hooks. */
const SHARED = ['react', 'react/jsx-runtime', 'react-dom', '@porthole/extension-kit'];
const NOT_FOR_PAGES = /^(node:|(react|react-dom|@porthole\/extension-kit)\/)/;

export const REMOTE_ENTRY = '\0porthole:remote-entry';
const SHARED_PREFIX = '\0porthole:shared:';

/**
 * Makes a Module Federation container that exposes `source` as `./index`. It only takes from the
 * share scope, so it needs neither React installed nor a federation runtime of its own.
 */
export function remote(name: string, source: string): Plugin {
  const modules = `globalThis[Symbol.for(${JSON.stringify(`porthole.shared.${name}`)})]`;
  const container = `
    let scope;
    export function init(shareScope) {
      scope = shareScope;
    }
    async function take(name) {
      const versions = Object.values(scope?.[name] ?? {});
      const offer = versions.find(({ loaded }) => loaded) ?? versions[0];
      return [name, offer && (offer.lib ?? (await offer.get()))()];
    }
    export async function get(exposed) {
      if (exposed !== './index') throw new Error('${name} does not expose ' + exposed);
      ${modules} = new Map(await Promise.all(${JSON.stringify(SHARED)}.map(take)));
      const module = await import(${JSON.stringify(source)});
      return () => module;
    }`;

  return {
    name: 'porthole-remote',
    enforce: 'pre',
    resolveId(id, importer) {
      if (id === REMOTE_ENTRY) return id;
      if (SHARED.includes(id)) return `${SHARED_PREFIX}${SHARED.indexOf(id)}.cjs`;
      if (NOT_FOR_PAGES.test(id))
        this.error(`${importer} imports "${id}", which a browser module cannot use.`);
      return null;
    },
    load(id) {
      if (id === REMOTE_ENTRY) return container;
      if (!id.startsWith(SHARED_PREFIX)) return null;
      const shared = SHARED[parseInt(id.slice(SHARED_PREFIX.length))];
      // CommonJS, since its export names need not be known at build time.
      return `module.exports = ${modules}.get('${shared}');
        if (!module.exports) throw new Error('The host does not share ${shared}.');`;
    },
  };
}
