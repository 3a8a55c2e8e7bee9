/**
 * The entry file of a package that a thread is to load. Bundlers leave `getBuiltinModule` alone, and
 * one that moves this file leaves the app's own copy.
 */
export function packagePath(name: string): string {
  const { createRequire } = process.getBuiltinModule('node:module');
  try {
    return createRequire(import.meta.url).resolve(name);
  } catch {
    return createRequire(`${process.cwd()}/`).resolve(name);
  }
}
