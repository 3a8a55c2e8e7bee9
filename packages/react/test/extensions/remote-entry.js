// A Module Federation container. The test that names it in the address supplies its module.
const name = new URL(import.meta.url).searchParams.get('module');
let scope;

export function init(shareScope) {
  scope = shareScope;
}

export async function get() {
  const [react] = Object.values(scope.react);
  return () => globalThis.remoteModules.get(name)(react.lib());
}
