import type { Disposable, ExtensionContext, User } from '@porthole/extension-kit';
import { browserStores } from './browser-storage.ts';
import type { ExtensionHost } from './extension-host.ts';
import type { Activation, Extension, PartKind } from './extension.ts';
import { serverStores } from './server-storage.ts';

export function createContext(
  host: ExtensionHost,
  extension: Extension,
  activation: Activation,
  user: User,
): ExtensionContext {
  const { transport } = host;
  const { id, manifest } = extension;
  const { views = {}, chartTypes = [], formRenderers = [] } = manifest.contributes;
  const home = `/v1/extensions/${id.replace('.', '/')}`;
  const under =
    (prefix: string): ExtensionContext['request'] =>
    (method, path, options) =>
      transport.requestValue(method, `${prefix}/${path.replace(/^\//, '')}`, options);

  const registrar =
    (kind: PartKind, declared?: string[]) =>
    (name: string, part: unknown): Disposable => {
      const key = `${kind} ${name}` as const;
      if (declared && !declared.includes(name))
        throw new Error(`The ${kind} "${name}" is not declared in extension.json.`);
      if (activation.parts.has(key))
        throw new Error(`The ${kind} "${name}" is already registered.`);
      activation.parts.set(key, part);
      host.changed();
      return {
        dispose() {
          if (activation.parts.get(key) === part) activation.parts.delete(key);
          host.changed();
        },
      };
    };

  const viewIds = Object.values(views).flatMap((list) => list.map((view) => view.id));
  const typeNames = chartTypes.map(({ name }) => name);
  const formats = formRenderers.map(({ format }) => format);
  return {
    id,
    user,
    subscriptions: activation.subscriptions,
    views: { register: registrar('view', viewIds) },
    commands: { register: registrar('command'), execute: host.execute },
    chartTypes: { register: registrar('chart type', typeNames) },
    formRenderers: { register: registrar('form renderer', formats) },
    onSqlEditorEvent(listener) {
      activation.listeners.add(listener);
      return { dispose: () => void activation.listeners.delete(listener) };
    },
    setContext(key, value) {
      if (activation.keys.get(key) === value) return;
      activation.keys.set(key, value);
      host.changed();
    },
    notify(message, tone = 'info') {
      // Plain JavaScript may pass anything, and an object would break the page's render.
      if (!activation.isOver) host.notify(extension, String(message as unknown), tone);
    },
    request: under(`${home}/api`),
    requestPorthole: under(''),
    storage: {
      ...serverStores(under(`${home}/storage`)),
      local: browserStores('localStorage', transport.url, id, user),
      session: browserStores('sessionStorage', transport.url, id, user),
    },
  };
}
