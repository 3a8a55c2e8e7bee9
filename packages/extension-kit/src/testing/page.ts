import { extensionIdOf, type ExtensionManifest } from '@porthole/protocol';
import type { ExtensionContext } from '../browser/context.ts';
import type { ChartProps, Component, FieldProps, Target } from '../browser/contributions.ts';
import type { SqlEditorEvent } from '../browser/sql-editor.ts';
import type { Disposable } from '../common.ts';
import type { Data } from '../server/api.ts';
import { createEditor, type TestEditor } from './editor.ts';
import { find, register, start, type ExtensionModule } from './lifetime.ts';

/** One user's tab, with a SQL editor and the browser module active. */
export interface TestPage {
  editor: TestEditor;
  storage: ExtensionContext['storage'];
  /** Runs a command, by default as if it was chosen in the editor. */
  execute: ExtensionContext['commands']['execute'];
  /** Tells the listeners of an editor event, and waits for them. */
  emit(event: SqlEditorEvent): Promise<void>;
  commands: ReadonlyMap<string, unknown>;
  views: ReadonlyMap<string, Component<Target & { locale?: string }>>;
  chartTypes: ReadonlyMap<string, Component<ChartProps>>;
  formRenderers: ReadonlyMap<string, Component<FieldProps>>;
  contextKeys: ReadonlyMap<string, unknown>;
  notifications: { message: string; tone: string }[];
  close(): Promise<void>;
}

export async function openPage(
  manifest: ExtensionManifest,
  module: ExtensionModule<ExtensionContext>,
  given: Pick<ExtensionContext, 'user' | 'storage' | 'request' | 'requestPorthole'>,
  runSql: Data['sql'],
): Promise<TestPage> {
  const commands = new Map<string, Parameters<ExtensionContext['commands']['register']>[1]>();
  const views = new Map<string, Component<Target & { locale?: string }>>();
  const chartTypes = new Map<string, Component<ChartProps>>();
  const formRenderers = new Map<string, Component<FieldProps>>();
  const contextKeys = new Map<string, unknown>();
  const listeners = new Set<Parameters<ExtensionContext['onSqlEditorEvent']>[0]>();
  const notifications: TestPage['notifications'] = [];
  const editor = createEditor(runSql, emit);

  async function emit(event: SqlEditorEvent): Promise<void> {
    await Promise.all([...listeners].map((listener) => listener(event, editor)));
  }

  const execute: TestPage['execute'] = async (command, target = {}, ...values) =>
    find(commands, command)(target, ...(values as never[]));

  function declared<Value>(
    field: string,
    registry: Map<string, Value>,
    names: string[] = [],
  ): { register(name: string, value: Value): Disposable } {
    return {
      register(name, value) {
        if (names.includes(name)) return register(registry, name, value);
        throw new Error(`"${name}" is not among contributes.${field} in extension.json.`);
      },
    };
  }

  const { contributes } = manifest;
  const viewIds = Object.values(contributes.views ?? {}).flatMap((all) => all.map(({ id }) => id));
  const chartNames = contributes.chartTypes?.map(({ name }) => name);
  const formats = contributes.formRenderers?.map(({ format }) => format);
  const context: ExtensionContext = {
    ...given,
    id: extensionIdOf(manifest),
    subscriptions: [],
    commands: { register: (name, run) => register(commands, name, run), execute },
    views: declared('views', views, viewIds),
    chartTypes: declared('chartTypes', chartTypes, chartNames),
    formRenderers: declared('formRenderers', formRenderers, formats),
    onSqlEditorEvent(listener) {
      listeners.add(listener);
      return { dispose: () => void listeners.delete(listener) };
    },
    setContext(key, value) {
      if (value === undefined) contextKeys.delete(key);
      else contextKeys.set(key, value);
    },
    notify: (message, tone = 'info') => void notifications.push({ message, tone }),
  };

  const registries = { commands, views, chartTypes, formRenderers, contextKeys };
  return {
    ...registries,
    editor,
    storage: given.storage,
    notifications,
    emit,
    execute: (command, target = { editor }, ...values) => execute(command, target, ...values),
    close: await start(module, context, [...Object.values(registries), listeners]),
  };
}
