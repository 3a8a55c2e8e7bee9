import type { Disposable } from '../common.ts';

export interface ExtensionModule<Context> {
  activate(context: Context): unknown;
  deactivate?(): unknown;
}

/** Adds to a registry, which takes each name once. */
export function register<Value>(
  registry: Map<string, Value>,
  name: string,
  value: Value,
): Disposable {
  if (registry.has(name)) throw new Error(`"${name}" is already registered.`);
  registry.set(name, value);
  return {
    dispose() {
      if (registry.get(name) === value) registry.delete(name);
    },
  };
}

export function find<Value>(registry: ReadonlyMap<string, Value>, name: string): Value {
  const value = registry.get(name);
  if (value) return value;
  const known = [...registry.keys()].join(', ') || 'nothing';
  throw new Error(`"${name}" is not registered. Of its kind there is: ${known}.`);
}

/** Activates a module, and gives the function that ends it as a real host would. */
export async function start<Context extends { subscriptions: Disposable[] }>(
  module: ExtensionModule<Context> | undefined,
  context: Context,
  registries: { clear(): void }[],
): Promise<() => Promise<void>> {
  await module?.activate(context);
  let running = true;
  return async () => {
    if (!running) return;
    running = false;
    try {
      await module?.deactivate?.();
    } finally {
      for (const registry of registries) registry.clear();
      for (const subscription of context.subscriptions.splice(0)) subscription.dispose();
    }
  };
}
