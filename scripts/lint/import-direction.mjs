import { isBuiltin } from 'node:module';
import { dirname, resolve, sep } from 'node:path';

/**
 * What each package's source may import, and where it runs. A `pure` or `browser` package uses
 * nothing of Node's; a `browser` one takes only types from protocol, which keeps zod out of pages.
 * @type {Record<string, { uses: string[], runs: 'browser' | 'pure' | 'node' }>}
 */
const LAYERS = {
  protocol: { uses: [], runs: 'pure' },
  client: { uses: ['extension-kit', 'protocol'], runs: 'browser' },
  'extension-kit': { uses: ['connectors', 'query', 'protocol'], runs: 'node' },
  react: { uses: ['extension-kit', 'client', 'protocol'], runs: 'browser' },
  elements: { uses: ['react', 'client', 'protocol'], runs: 'browser' },
  query: { uses: ['protocol'], runs: 'pure' },
  connectors: { uses: ['query', 'protocol'], runs: 'node' },
  server: { uses: ['extension-kit', 'connectors', 'query', 'protocol'], runs: 'node' },
};

const WORKSPACE_PACKAGE = /^(?:(?:packages|apps|examples)\/[^/]+|e2e|test-support)(?=\/)/;

/**
 * Why this import is not allowed, if it is not.
 * @param {string} root
 * @param {string} file
 * @param {string} specifier
 * @param {boolean} typesOnly
 * @returns {string | undefined}
 */
function objection(root, file, specifier, typesOnly) {
  const path = file.slice(root.length + 1).replaceAll(sep, '/');
  const home = WORKSPACE_PACKAGE.exec(path)?.[0];
  if (!home) return undefined;

  if (specifier.startsWith('.')) {
    const inside = (resolve(dirname(file), specifier) + sep).startsWith(resolve(root, home) + sep);
    return inside ? undefined : `A relative import leaves ${home}. Import the package by name.`;
  }
  if (!path.startsWith(`${home}/src/`)) return undefined;

  const name = home.split('/')[1] ?? home;
  const target = /^@porthole\/([^/]+)/.exec(specifier)?.[1];
  if (home.startsWith('apps/')) {
    return target === 'protocol' && !typesOnly
      ? 'Apps take only types from protocol. Use `import type`.'
      : undefined;
  }
  if (!home.startsWith('packages/')) return undefined;

  const layer = LAYERS[name];
  if (!layer) return `Give ${name} its place in scripts/lint/import-direction.mjs.`;
  if (layer.runs !== 'node' && isBuiltin(specifier)) return `${name} must not use Node's modules.`;
  if (target && !layer.uses.includes(target)) return `${name} must not import ${target}.`;
  if (target === 'protocol' && layer.runs === 'browser' && !typesOnly) {
    return 'Browser code takes only types from protocol. Use `import type`.';
  }
  return undefined;
}

/**
 * @typedef {{ source?: { value?: unknown } | null, importKind?: string, exportKind?: string }} Import
 * @typedef {{ filename: string, report(problem: { node: Import, message: string }): void }} Context
 */

const root = resolve(import.meta.dirname, '../..');

export default {
  meta: { name: 'porthole' },
  rules: {
    'import-direction': {
      /**
       * @param {Context} context
       * @returns {Record<string, (node: Import) => void>}
       */
      create(context) {
        /** @param {Import} node */
        function check(node) {
          const specifier = node.source?.value;
          if (typeof specifier !== 'string') return;
          const typesOnly = (node.importKind ?? node.exportKind) === 'type';
          const message = objection(root, context.filename, specifier, typesOnly);
          if (message) context.report({ node, message });
        }
        return {
          ImportDeclaration: check,
          ImportExpression: check,
          ExportAllDeclaration: check,
          ExportNamedDeclaration: check,
        };
      },
    },
  },
};
