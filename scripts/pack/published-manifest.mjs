/** @typedef {{ name: string, version: string, files: string[], exports: Record<string, string | Record<string, string>> }} Manifest */

const SOURCE_CONDITION = 'porthole-source';

/**
 * A package's manifest without what only the workspace can use.
 * @param {Manifest & { scripts?: unknown, devDependencies?: unknown }} manifest
 * @returns {Manifest}
 */
export function publishedManifest({ scripts, devDependencies, ...manifest }) {
  /** @type {Manifest['exports']} */
  const exports = {};
  for (const [path, target] of Object.entries(manifest.exports)) {
    if (typeof target === 'string') {
      exports[path] = target;
      continue;
    }
    const { [SOURCE_CONDITION]: _source, ...built } = target;
    if (Object.keys(built).length > 0) exports[path] = built;
  }
  return { ...manifest, exports };
}
