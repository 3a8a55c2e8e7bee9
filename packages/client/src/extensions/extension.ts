import type { Disposable, ExtensionContext } from '@porthole/extension-kit';
import type { ExtensionManifest } from '@porthole/protocol';
import { withinTime } from '../observer/waiting.ts';
import { messageOf } from '../transport/porthole-error.ts';

export interface ExtensionModule {
  activate: (context: ExtensionContext) => unknown;
  deactivate?: () => unknown;
}

export interface ExtensionDefinition {
  id: string;
  revision: string;
  manifest: Pick<ExtensionManifest, 'displayName' | 'activationEvents' | 'contributes'>;
  load: () => Promise<ExtensionModule>;
}

export type PartKind = 'view' | 'command' | 'chart type' | 'form renderer';

/** All that one activation has added. What it adds after its end reaches nobody. */
export interface Activation {
  parts: Map<`${PartKind} ${string}`, unknown>;
  listeners: Set<Parameters<ExtensionContext['onSqlEditorEvent']>[0]>;
  keys: Map<string, unknown>;
  subscriptions: Disposable[];
  module?: ExtensionModule;
  isOver?: boolean;
}

/** An extension in a page. */
export interface Extension extends ExtensionDefinition {
  status: 'inactive' | 'activating' | 'active' | 'failed';
  failure?: string;
  activation?: Activation | undefined;
  /** Settles when it is active or has failed. */
  started?: Promise<void>;
}

const START_LIMIT_MS = 15_000;

export function nameOf({ manifest, id }: ExtensionDefinition): string {
  return manifest.displayName ?? id;
}

export function inTime<Result>(work: Promise<Result>): Promise<Result> {
  const message = `It did not finish in ${START_LIMIT_MS / 1000} seconds.`;
  return withinTime(work, START_LIMIT_MS, () => new Error(message));
}

/** Takes every step, whichever of them fail. */
export async function endActivation(
  activation: Activation,
  report: (message: string, cause: unknown) => void,
): Promise<void> {
  activation.isOver = true;
  const attempt = (step: () => unknown): Promise<unknown> =>
    inTime(Promise.resolve().then(step)).catch((error: unknown) =>
      report(`could not stop: ${messageOf(error)}`, error),
    );
  await attempt(() => activation.module?.deactivate?.());
  await disposeAll(activation, attempt);
}

export function disposeAll(
  { subscriptions }: Activation,
  attempt: (step: () => unknown) => unknown,
): Promise<unknown> {
  return Promise.all(subscriptions.splice(0).map(async (one) => attempt(() => one.dispose())));
}
